<?xml version="1.0" encoding="UTF-8"?>
<handler-chains xmlns="https://jakarta.ee/xml/ns/jakartaee">
  <handler-chain>
    <handler>
      <handler-name>headers</handler-name>
      <handler-class>org.esgrating.ws.soap.UnderstoodHeaders</handler-class>
    </handler>
  </handler-chain>
</handler-chains>
