package org.esgrating.ws;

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
import org.esgrating.ws.soap.SoapCall;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the rules of this module, which only translates. A rule that matches nothing fails. */
class ArchitectureTest {

    private static final JavaClasses MODULE = new ClassFileImporter()
            .importUrl(SoapCall.class.getProtectionDomain().getCodeSource().getLocation());

    /** The generated types are left out: JAXB has each base type name its subtypes. */
    @Test
    void packagesFormNoCycle() {
        slices().matching("org.esgrating.ws.(**)")
                .should()
                .beFreeOfCycles()
                .check(MODULE.that(DescribedPredicate.not(JavaClass.Predicates.resideInAPackage("..v1"))));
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
                .that()
                .resideOutsideOfPackage("..v1")
                .should(ArchConditions.be(DescribedPredicate.describe(
                        "in a package marked @NullMarked",
                        (JavaClass type) -> type.getPackage().isAnnotatedWith(NullMarked.class))))
                .check(MODULE);
    }
}
