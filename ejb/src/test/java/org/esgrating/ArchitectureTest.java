package org.esgrating;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import jakarta.ejb.ApplicationException;
import java.util.Arrays;
import org.esgrating.methodology.Catalog;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the package rules: calculations are plain Java, and dependencies run one way. A rule that matches nothing fails. */
class ArchitectureTest {

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Catalog.class.getProtectionDomain().getCodeSource().getLocation());

    private static final DescribedPredicate<JavaClass> CONTAINER = resideInAnyPackage(
                    "jakarta..", "org.eclipse.microprofile..", "fish.payara..")
            .and(not(equivalentTo(ApplicationException.class)));

    @Test
    void scoringIsPlainJava() {
        noClasses()
                .that()
                .resideInAPackage("org.esgrating.scoring..")
                .should()
                .dependOnClassesThat(CONTAINER)
                .check(PRODUCT);
    }

    @Test
    void onlyServicesTheCatalogAndTheEditionCacheUseTheContainerInCalculations() {
        noClasses()
                .that()
                .resideInAnyPackage("org.esgrating.methodology..", "org.esgrating.advice..")
                .and()
                .haveNameNotMatching(".*(Service|Cache|Catalog)(\\$.*)?")
                .should()
                .dependOnClassesThat(CONTAINER)
                .check(PRODUCT);
    }

    @ParameterizedTest(name = "{0} does not depend on {1}")
    @CsvSource({
        "scoring, methodology advice table register access",
        "methodology, advice table register",
        "advice, table register",
        "table, register",
        "access, methodology advice table register",
        "journal, access methodology advice table register"
    })
    void dependenciesRunOneWay(String lower, String higher) {
        String[] forbidden = Arrays.stream(higher.split(" "))
                .map(name -> "org.esgrating." + name + "..")
                .toArray(String[]::new);
        assertThat(forbidden).allMatch(name -> PRODUCT.containPackage(name.replace("..", "")));
        noClasses()
                .that()
                .resideInAPackage("org.esgrating." + lower + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden)
                .check(PRODUCT);
    }

    @Test
    void componentsFormNoCycle() {
        slices().matching("org.esgrating.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({"bik", "expertra", "nkr", "forbes", "infragreen"})
    void aMethodologyDependsOnNoOther(String room) {
        String own = "org.esgrating.methodology." + room + "..";
        DescribedPredicate<JavaClass> rooms =
                resideInAnyPackage("org.esgrating.methodology.(bik|expertra|nkr|forbes|infragreen)..");
        noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat(rooms.and(not(resideInAnyPackage(own))))
                .check(PRODUCT);
    }

    /** NullAway is silent about a package that lacks the mark. */
    @Test
    void everyPackageIsNullMarked() {
        classes()
                .should(ArchConditions.be(DescribedPredicate.describe(
                        "in a package marked @NullMarked",
                        (JavaClass type) -> type.getPackage().isAnnotatedWith(NullMarked.class))))
                .check(PRODUCT);
    }
}
