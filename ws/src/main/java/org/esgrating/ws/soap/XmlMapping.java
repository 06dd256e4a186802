package org.esgrating.ws.soap;

import org.mapstruct.MapperConfig;
import org.mapstruct.ReportingPolicy;

/**
 * The settings of every mapper from views to XML classes. An element that nothing fills fails the build, and
 * {@link Xml} converts the small values.
 */
@MapperConfig(uses = Xml.class, unmappedTargetPolicy = ReportingPolicy.ERROR)
public interface XmlMapping {}
