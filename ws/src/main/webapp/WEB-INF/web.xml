<?xml version="1.0" encoding="UTF-8"?>
<!-- Annotations are not read here: Payara Server would log each endpoint's handler chain as an error. -->
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0" metadata-complete="true">
  <!-- First, so that it sees what the other filters refuse. -->
  <filter>
    <filter-name>log</filter-name>
    <filter-class>org.esgrating.monitoring.RequestLog</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>log</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>proxy</filter-name>
    <filter-class>org.esgrating.http.ProxyFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>proxy</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>transfer</filter-name>
    <filter-class>org.esgrating.http.TransferFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>transfer</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>soap</filter-name>
    <filter-class>org.esgrating.ws.soap.SoapFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>soap</filter-name>
    <url-pattern>/v1/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>unknown-address</servlet-name>
    <servlet-class>org.esgrating.ws.soap.UnknownAddress</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>unknown-address</servlet-name>
    <url-pattern>/v1/*</url-pattern>
  </servlet-mapping>
</web-app>
