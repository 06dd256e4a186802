<?xml version="1.0" encoding="UTF-8"?>
<handler-chains xmlns="https://jakarta.ee/xml/ns/jakartaee">
  <handler-chain>
    <handler>
      <handler-name>security</handler-name>
      <handler-class>org.esgrating.ws.soap.SecurityHeader</handler-class>
    </handler>
  </handler-chain>
</handler-chains>
