<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns Payara Server's stock domain.xml into one that listens on 127.0.0.1 only and calls nobody. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:param name="httpPort" select="8080"/>
  <xsl:param name="adminPort" select="4848"/>
  <xsl:param name="iiopPort" select="3700"/>
  <xsl:param name="jmsPort" select="7676"/>
  <!-- The path of esg-rating-launcher.jar, with which the server finishes its requests on SIGTERM. -->
  <xsl:param name="launcher"/>
  <!-- More options for the JVM, between spaces. -->
  <xsl:param name="jvmOption"/>

  <xsl:template match="@*|node()">
    <xsl:copy>
      <xsl:apply-templates select="@*|node()"/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="network-listener|iiop-listener|jmx-connector">
    <xsl:copy>
      <xsl:copy-of select="@*"/>
      <xsl:attribute name="address">127.0.0.1</xsl:attribute>
      <xsl:choose>
        <xsl:when test="@name = 'http-listener-1'">
          <xsl:attribute name="port"><xsl:value-of select="$httpPort"/></xsl:attribute>
        </xsl:when>
        <xsl:when test="@name = 'admin-listener'">
          <xsl:attribute name="port"><xsl:value-of select="$adminPort"/></xsl:attribute>
        </xsl:when>
        <xsl:when test="@id = 'orb-listener-1'">
          <xsl:attribute name="port"><xsl:value-of select="$iiopPort"/></xsl:attribute>
        </xsl:when>
        <xsl:otherwise>
          <xsl:attribute name="enabled">false</xsl:attribute>
        </xsl:otherwise>
      </xsl:choose>
      <xsl:apply-templates/>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="config[@name = 'server-config']">
    <xsl:copy>
      <xsl:apply-templates select="@*|node()"/>
      <phone-home-runtime-configuration enabled="false"/>
      <jms-service type="EMBEDDED" default-jms-host="default_JMS_host" start-args="-Dimq.hostname=127.0.0.1">
        <jms-host name="default_JMS_host" host="127.0.0.1" port="{$jmsPort}" lazy-init="true"/>
      </jms-service>
    </xsl:copy>
  </xsl:template>

  <xsl:template match="hazelcast-config-specific-configuration">
    <hazelcast-config-specific-configuration enabled="false" clustering-enabled="false"/>
  </xsl:template>

  <!-- The OSGi telnet shell has a fixed port. -->
  <xsl:template match="jvm-options[contains(., 'additionalOSGiBundlesToStart')]"/>

  <xsl:template match="jvm-options[starts-with(., '-Xmx')]">
    <jvm-options>-Xmx2g</jvm-options>
    <xsl:call-template name="each-option">
      <xsl:with-param name="options" select="normalize-space($jvmOption)"/>
    </xsl:call-template>
    <xsl:if test="$launcher">
      <jvm-options>-javaagent:<xsl:value-of select="$launcher"/>=signals</jvm-options>
    </xsl:if>
    <jvm-options>-Dh2.bindAddress=127.0.0.1</jvm-options>
    <jvm-options>-Djava.rmi.server.hostname=127.0.0.1</jvm-options>
  </xsl:template>

  <xsl:template name="each-option">
    <xsl:param name="options"/>
    <xsl:if test="$options">
      <jvm-options><xsl:value-of select="substring-before(concat($options, ' '), ' ')"/></jvm-options>
      <xsl:call-template name="each-option">
        <xsl:with-param name="options" select="substring-after($options, ' ')"/>
      </xsl:call-template>
    </xsl:if>
  </xsl:template>
</xsl:stylesheet>
