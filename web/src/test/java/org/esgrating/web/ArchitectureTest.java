package org.esgrating.web;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import java.util.List;
import org.esgrating.methodology.MethodologyService;
import org.esgrating.storage.Sql;
import org.esgrating.web.api.RestApplication;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the rules of this module, which only translates. A rule that matches nothing fails. */
class ArchitectureTest {

    private static final JavaClasses MODULE = new ClassFileImporter()
            .importUrl(
                    RestApplication.class.getProtectionDomain().getCodeSource().getLocation());

    @ParameterizedTest(name = "{0} does not depend on {1}")
    @CsvSource({"api, pages", "pages, api", "demo, api", "demo, pages", "request, api", "request, pages"})
    void theRoutesAndThePagesStandSideBySide(String one, String other) {
        assertThat(MODULE.containPackage("org.esgrating.web." + other)).isTrue();
        noClasses()
                .that()
                .resideInAPackage("org.esgrating.web." + one + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.esgrating.web." + other + "..")
                .check(MODULE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.esgrating.web.(**)").should().beFreeOfCycles().check(MODULE);
    }

    @Test
    void leavesStorageToTheServices() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.persistence..", "java.sql..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Sql.class)
                .check(MODULE);
    }

    @Test
    void neverAsksWhichMethodologyAServiceIs() {
        List<InstanceofCheck> checks = MODULE.stream()
                .flatMap(type -> type.getInstanceofChecks().stream())
                .toList();

        assertThat(checks).isNotEmpty().noneMatch(check -> check.getRawType().isAssignableTo(MethodologyService.class));
    }

    /** NullAway is silent about a package that lacks the mark. */
    @Test
    void everyPackageIsNullMarked() {
        classes()
                .should(ArchConditions.be(DescribedPredicate.describe(
                        "in a package marked @NullMarked",
                        (JavaClass type) -> type.getPackage().isAnnotatedWith(NullMarked.class))))
                .check(MODULE);
    }
}
