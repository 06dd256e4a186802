<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE payara-web-app PUBLIC "-//Payara.fish//DTD Payara Server 4 Servlet 3.0//EN"
    "https://docs.payara.fish/schemas/payara-web-app_4.dtd">
<payara-web-app>
  <!-- Payara ignores a SameSite attribute that is set the standard way. -->
  <session-config>
    <cookie-properties>
      <property name="cookieSameSite" value="Lax"/>
    </cookie-properties>
  </session-config>
  <!-- Only the named jars are searched for beans, which shortens the start. -->
  <scanning-exclude>*</scanning-exclude>
  <scanning-include>esg-rating*</scanning-include>
</payara-web-app>
