<?xml version="1.0" encoding="UTF-8"?>
<!-- The endpoints in the EAR, under the context root /ws. Keep it in step with the one in ear/micro. -->
<endpoints xmlns="http://java.sun.com/xml/ns/jax-ws/ri/runtime" version="2.0">
  <endpoint name="scoring" implementation="org.esgrating.ws.scoring.ScoringEndpoint" url-pattern="/v1/scoring"/>
  <endpoint name="scoring-soap12" implementation="org.esgrating.ws.scoring.ScoringEndpoint"
            url-pattern="/v1/scoring/soap12" port="{urn:esgrating.org:ws:scoring:v1}ScoringSoap12"
            binding="http://www.w3.org/2003/05/soap/bindings/HTTP/"/>
  <endpoint name="ratings" implementation="org.esgrating.ws.ratings.RatingsEndpoint" url-pattern="/v1/ratings"/>
  <endpoint name="ratings-soap12" implementation="org.esgrating.ws.ratings.RatingsEndpoint"
            url-pattern="/v1/ratings/soap12" port="{urn:esgrating.org:ws:ratings:v1}RatingsSoap12"
            binding="http://www.w3.org/2003/05/soap/bindings/HTTP/"/>
</endpoints>
