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
</payara-web-app>
