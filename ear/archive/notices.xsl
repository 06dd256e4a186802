<?xml version="1.0" encoding="UTF-8"?>
<!-- Turns the CycloneDX bill of materials into the third-party notices, so that the two cannot disagree. -->
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:b="http://cyclonedx.org/schema/bom/1.6">
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/b:bom">
    <xsl:text>Third-party software in the ESG Rating Service

Each entry gives the licences that its publisher declares. Payara Micro holds further libraries, whose notices are inside
its jar. The embedded-postgres-binaries jars hold PostgreSQL, under the PostgreSQL License, with the libraries that it
links to. The jasperreports-fonts jar holds the DejaVu fonts, under their own free licence.
</xsl:text>
    <xsl:for-each select="b:components/b:component[b:group != 'org.esgrating']">
      <xsl:sort select="concat(b:group, ':', b:name)"/>
      <xsl:value-of select="concat('&#10;', b:group, ':', b:name, ' ', b:version, '&#10;')"/>
      <xsl:for-each select="b:licenses/b:license | b:licenses/b:expression">
        <xsl:value-of select="concat('    ', normalize-space(concat(b:id, b:name, self::b:expression, ' ', b:url)), '&#10;')"/>
      </xsl:for-each>
      <xsl:if test="not(b:licenses/*)">
        <xsl:text>    No licence is declared in its pom.&#10;</xsl:text>
      </xsl:if>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
