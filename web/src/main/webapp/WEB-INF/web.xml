<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0">
  <context-param>
    <param-name>jakarta.faces.AUTOMATIC_EXTENSIONLESS_MAPPING</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_LIBRARIES</param-name>
    <param-value>/WEB-INF/pages.taglib.xml</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- A page that fails half-way can still be replaced by the error page. -->
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>262144</param-value>
  </context-param>
  <!-- Five minutes, so that no browser keeps an old script for long after an upgrade. -->
  <context-param>
    <param-name>com.sun.faces.defaultResourceMaxAge</param-name>
    <param-value>300000</param-value>
  </context-param>

  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
    <!-- FileForms refuses a longer form in words; this stops one that does not state its length. -->
    <multipart-config>
      <max-request-size>135266304</max-request-size>
    </multipart-config>
  </servlet>
  <servlet-mapping>
    <servlet-name>faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>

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
    <filter-name>capacity</filter-name>
    <filter-class>org.esgrating.web.capacity.CapacityFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>capacity</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>cors</filter-name>
    <filter-class>org.esgrating.web.api.http.CorsFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>cors</filter-name>
    <url-pattern>/api/*</url-pattern>
    <url-pattern>/openapi</url-pattern>
  </filter-mapping>

  <!-- /ws is for the single WAR; in the EAR that module has its own web.xml. -->
  <filter>
    <filter-name>transfer</filter-name>
    <filter-class>org.esgrating.http.TransferFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>transfer</filter-name>
    <url-pattern>/api/*</url-pattern>
    <url-pattern>/openapi</url-pattern>
    <url-pattern>/ws/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>server-refusals</filter-name>
    <filter-class>org.esgrating.web.api.reply.ServerRefusals</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>server-refusals</filter-name>
    <url-pattern>/*</url-pattern>
    <dispatcher>ERROR</dispatcher>
  </filter-mapping>

  <filter>
    <filter-name>pages</filter-name>
    <filter-class>org.esgrating.web.pages.shell.PageFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>pages</filter-name>
    <url-pattern>/sign-out</url-pattern>
    <servlet-name>faces</servlet-name>
    <dispatcher>REQUEST</dispatcher>
    <dispatcher>ERROR</dispatcher>
  </filter-mapping>

  <session-config>
    <session-timeout>120</session-timeout>
    <cookie-config>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <welcome-file-list>
    <welcome-file>index.xhtml</welcome-file>
  </welcome-file-list>

  <error-page>
    <location>/WEB-INF/error.xhtml</location>
  </error-page>
</web-app>
