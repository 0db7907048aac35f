package org.jrlip.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.conditions.ArchConditions.have;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMembers;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.jrlip.cli.Product.API;
import static org.jrlip.cli.Product.CLASSES;
import static org.jrlip.cli.Product.NOT_API;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import java.util.stream.Stream;
import org.jrlip.cost.Baseline;
import org.jrlip.engine.cost.CenterCosts;
import org.jrlip.engine.rule.LeastCenters;
import org.jrlip.model.Instance;
import org.jrlip.model.Site;
import org.jrlip.timefold.CustomerAssignment;
import org.jrlip.timefold.JrlipConstraintProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The structure that docs/architecture.md describes. */
class ArchitectureTest {
  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.jrlip.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("domain")
        .definedBy(
            "org.jrlip.(model|cost|optimizer|generator|io)..",
            "org.jrlip.engine..",
            "org.jrlip.internal.(support|field|summary|options|analysis|places)")
        .layer("report")
        .definedBy("org.jrlip.internal.report")
        .layer("jmetal")
        .definedBy("org.jrlip.jmetal..")
        .layer("timefold")
        .definedBy("org.jrlip.timefold..")
        .layer("exact")
        .definedBy("org.jrlip.exact..")
        .layer("lab")
        .definedBy("org.jrlip.lab..")
        .layer("web")
        .definedBy("org.jrlip.web..")
        .layer("cli")
        .definedBy("org.jrlip.cli..")
        .whereLayer("domain")
        .mayNotAccessAnyLayer()
        .whereLayer("report")
        .mayOnlyAccessLayers("domain")
        .whereLayer("jmetal")
        .mayOnlyAccessLayers("domain")
        .whereLayer("timefold")
        .mayOnlyAccessLayers("domain")
        .whereLayer("exact")
        .mayOnlyAccessLayers("domain")
        .whereLayer("lab")
        .mayOnlyAccessLayers("domain", "report", "jmetal", "exact")
        .whereLayer("web")
        .mayOnlyAccessLayers("domain", "report", "exact")
        .check(CLASSES);
  }

  @Test
  void theEngineIsAboveTheModelAndBelowTheOptimizers() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.jrlip.model", "org.jrlip.internal.(support|field|summary|options|report)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.jrlip.engine..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("org.jrlip.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.jrlip.(optimizer|io|generator)..", "org.jrlip.internal.(options|analysis|report)")
        .check(CLASSES);
  }

  static Stream<String> ownersOfInternals() {
    return CLASSES.stream()
        .map(JavaClass::getPackageName)
        .filter(name -> name.contains(".internal"))
        .map(name -> name.substring(0, name.indexOf(".internal")))
        .filter(owner -> !owner.equals("org.jrlip"))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("ownersOfInternals")
  void nobodyReachesIntoAnothersInternal(String owner) {

    classes()
        .that()
        .resideInAPackage(owner + ".internal..")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage(owner + "..")
        .check(CLASSES);
  }

  @Test
  void solversTakeTheirCostsFromTheEngine() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.jrlip.(jmetal|timefold|exact)..",
            "org.jrlip.engine.(search|capacity|pooling|move)")
        .and()
        .doNotBelongToAnyOf(CustomerAssignment.class)
        .should()
        .callMethod(Site.class, "holdingCost")
        .orShould()
        .callMethod(Site.class, "minorOrderingCost")
        .orShould()
        .callMethod(Instance.class, "transportCost", int.class, int.class)
        .check(CLASSES);
  }

  @Test
  void theFixedCostHasOneSource() {
    noClasses()
        .that()
        .resideInAPackage("org.jrlip.(engine|cost|optimizer|jmetal|timefold|exact)..")
        .and()
        .doNotBelongToAnyOf(CenterCosts.class)
        .should()
        .accessTargetWhere(
            describe(
                "reads the fixed cost",
                access ->
                    access.getTargetOwner().isEquivalentTo(Site.class)
                        && access.getName().equals("fixedCost")))
        .check(CLASSES);
  }

  /**
   * Only the exact solver's bound is tuned to it. The constraint provider keeps a released method
   * for each rule.
   */
  @Test
  void theLeastNumberOfCentersIsOneObject() {
    noClasses()
        .that()
        .resideInAPackage("org.jrlip.(engine|cost|jmetal|timefold)..")
        .and()
        .resideOutsideOfPackage("org.jrlip.engine.rule")
        .and()
        .doNotBelongToAnyOf(JrlipConstraintProvider.class, Baseline.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(LeastCenters.class)
        .orShould()
        .accessTargetWhere(
            describe(
                "names the rule",
                access -> access.getName().matches("minOpenSites|MIN_OPEN_SITES")))
        .check(CLASSES);
  }

  /**
   * Timefold 1 has no public form of a custom move, of a plain solver's move count, nor of a
   * benchmark's results.
   */
  @Test
  void timefoldsInsidesAreUsedOnlyWhereItsApiHasNoWay() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.jrlip.timefold.move")
        .and()
        .haveNameNotMatching(".*\\.(Round|TimefoldMove|Benchmark(Problems|Run|Scale))(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("ai.timefold..impl..")
        .check(CLASSES);
  }

  @Test
  void theEngineHandsOutNoArrayField() {
    noMembers()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("org.jrlip.engine..")
        .and()
        .arePublic()
        .should(
            have(
                describe(
                    "an array type",
                    (JavaMember member) ->
                        member instanceof JavaField field && field.getRawType().isArray())))
        .check(CLASSES);
  }

  @Test
  void theApiShowsOnlyApi() {
    noMembers()
        .that()
        .areDeclaredInClassesThat(API)
        .and()
        .areNotPrivate()
        .and()
        .areNotPackagePrivate()
        .should(
            have(
                describe(
                    "a type that is not API",
                    (JavaMember member) ->
                        member.getAllInvolvedRawTypes().stream().anyMatch(NOT_API))))
        .check(CLASSES);
    noClasses().that(API).should().beAssignableTo(NOT_API).check(CLASSES);
  }

  @Test
  void theApiHasNoRecord() {
    noClasses()
        .that(API)
        .should()
        .beRecords()
        .because("a record cannot take a new field without breaking its callers")
        .check(CLASSES);
  }
}
