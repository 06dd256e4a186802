package org.esgrating.ws.ratings;

import java.util.List;
import org.esgrating.register.entity.Scheme;
import org.esgrating.register.portfolio.AssessedPosition;
import org.esgrating.register.portfolio.Borrower;
import org.esgrating.register.portfolio.Breakdown;
import org.esgrating.register.portfolio.Exposure;
import org.esgrating.register.portfolio.Portfolio;
import org.esgrating.register.portfolio.Standing;
import org.esgrating.register.statistics.Distribution;
import org.esgrating.register.statistics.GradeCount;
import org.esgrating.register.statistics.Transitions;
import org.esgrating.scoring.Fault;
import org.esgrating.scoring.Language;
import org.esgrating.scoring.Warning;
import org.esgrating.ws.ratings.v1.XmlAssessPortfolioResponse;
import org.esgrating.ws.ratings.v1.XmlAssessedPosition;
import org.esgrating.ws.ratings.v1.XmlBreakdown;
import org.esgrating.ws.ratings.v1.XmlExposure;
import org.esgrating.ws.ratings.v1.XmlGetDistributionResponse;
import org.esgrating.ws.ratings.v1.XmlGetTransitionsResponse;
import org.esgrating.ws.ratings.v1.XmlGradeExposure;
import org.esgrating.ws.ratings.v1.XmlLookUpResponse;
import org.esgrating.ws.ratings.v1.XmlPositionRating;
import org.esgrating.ws.ratings.v1.XmlQualifications;
import org.esgrating.ws.ratings.v1.XmlRating;
import org.esgrating.ws.ratings.v1.XmlRatingState;
import org.esgrating.ws.ratings.v1.XmlTransitionCell;
import org.esgrating.ws.ratings.v1.XmlTransitionRow;
import org.esgrating.ws.soap.XmlMapping;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Context;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.MappingTarget;

/** Fills the XML classes of look-ups, portfolios and statistics. */
@Mapper(
        config = XmlMapping.class,
        imports = {Scheme.class, Standing.class})
interface BankMapper {

    BankMapper XML = new BankMapperImpl();

    XmlLookUpResponse borrower(
            Borrower borrower, List<XmlRating> rating, List<Warning> warning, @Context Language language);

    @Mapping(target = "breakdown", source = "portfolio.breakdowns")
    @Mapping(target = "position", ignore = true)
    void sums(
            @MappingTarget XmlAssessPortfolioResponse xml,
            Portfolio portfolio,
            Exposure total,
            long withoutExposure,
            @Context Language language);

    @Mapping(target = "grade", expression = "java(grades(breakdown.byGrade()))")
    @Mapping(target = "rated", expression = "java(exposure(breakdown.standings().get(Standing.RATED)))")
    @Mapping(target = "suspended", expression = "java(exposure(breakdown.standings().get(Standing.SUSPENDED)))")
    @Mapping(target = "expired", expression = "java(exposure(breakdown.standings().get(Standing.EXPIRED)))")
    @Mapping(target = "withdrawn", expression = "java(exposure(breakdown.standings().get(Standing.WITHDRAWN)))")
    @Mapping(target = "unrated", expression = "java(exposure(breakdown.standings().get(Standing.UNRATED)))")
    @Mapping(target = "unknown", expression = "java(exposure(breakdown.standings().get(Standing.UNKNOWN)))")
    @Mapping(target = "invalid", expression = "java(exposure(breakdown.standings().get(Standing.INVALID)))")
    XmlBreakdown breakdown(Breakdown breakdown, @Context Language language);

    @Mapping(target = "exposure", source = "amount")
    XmlExposure exposure(Exposure exposure);

    @Mapping(target = "count", source = "sum.count")
    @Mapping(target = "exposure", source = "sum.amount")
    XmlGradeExposure grade(Breakdown.GradeExposure grade);

    List<XmlGradeExposure> grades(List<Breakdown.GradeExposure> grades);

    @Mapping(target = "inn", expression = "java(position.identifier().get(Scheme.INN))")
    @Mapping(target = "ogrn", expression = "java(position.identifier().get(Scheme.OGRN))")
    @Mapping(target = "unp", expression = "java(position.identifier().get(Scheme.UNP))")
    @Mapping(target = "oktmo", expression = "java(position.identifier().get(Scheme.OKTMO))")
    @Mapping(target = "lei", expression = "java(position.identifier().get(Scheme.LEI))")
    XmlAssessedPosition position(
            AssessedPosition position,
            List<XmlPositionRating> rating,
            @Nullable Fault error,
            List<Warning> warning,
            @Context Language language);

    XmlPositionRating positionRating(
            String methodology,
            Standing standing,
            @Nullable XmlRatingState state,
            @Nullable XmlQualifications qualifications);

    @Mapping(target = "grade", source = "shares")
    @Mapping(target = "active", expression = "java(found.active())")
    XmlGetDistributionResponse distribution(Distribution found, List<GradeCount> shares);

    @Mapping(target = "row", source = "rows")
    XmlGetTransitionsResponse transitions(Transitions found);

    @Mapping(target = "count", expression = "java(row.total())")
    @Mapping(target = "to", expression = "java(cells(row.toGrades()))")
    @Mapping(target = "suspended", expression = "java(cell(row.toSuspended()))")
    @Mapping(target = "withdrawn", expression = "java(cell(new Transitions.Cell(row.toWithdrawn(), null)))")
    XmlTransitionRow row(Transitions.Row row);

    @Mapping(target = ".", source = "ofAll")
    XmlTransitionCell cell(Transitions.Cell cell);

    List<XmlTransitionCell> cells(List<Transitions.Cell> cells);
}
