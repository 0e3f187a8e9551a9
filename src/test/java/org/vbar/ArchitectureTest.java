package org.vbar;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orekit.data.DataContext;
import org.vbar.orbit.CentralBody;
import org.vbar.plan.Action;

class ArchitectureTest {
    /** The rows of docs/architecture.md. The empty name is org.vbar itself. */
    private static final List<Set<String>> ROWS = rows();

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(CentralBody.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void aPackageImportsOnlyFromRowsAboveItsOwn() {
        Set<String> breaches = new TreeSet<>();
        for (JavaClass from : PRODUCT) {
            from.getDirectDependenciesFromSelf().forEach(dependency -> {
                JavaClass to = dependency.getTargetClass().getBaseComponentType();
                if (to.getPackageName().startsWith("org.vbar")
                        && !part(from).equals(part(to))
                        && row(to) >= row(from)) {
                    breaches.add(from.getName() + " -> " + to.getName());
                }
            });
        }
        assertThat(PRODUCT).hasSizeGreaterThan(100);
        assertThat(breaches).isEmpty();
    }

    @Test
    void onlyTheCommandLineTouchesTheProcess() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.vbar.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void nothingUsesOrekitsGlobalData() {
        noClasses()
                .should()
                .callMethod(DataContext.class, "getDefault")
                .orShould()
                .callCodeUnitWhere(target(annotatedWith("org.orekit.annotation.DefaultDataContext")))
                .check(PRODUCT);
    }

    private static String part(JavaClass type) {
        String[] names = type.getPackageName().split("\\.", -1);
        return names.length > 2 ? names[2] : "";
    }

    private static int row(JavaClass type) {
        for (int row = 0; row < ROWS.size(); row++) {
            if (ROWS.get(row).contains(part(type))) {
                return row;
            }
        }
        throw new AssertionError(type.getPackageName() + " has no row");
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noClassNameOutsideThePublicApiIsUsedTwice() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.isTopLevelClass() && !part(type).isEmpty())
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theArchitecturePageNamesEveryPackageAndNoOther() {
        assertThat(ROWS.stream().flatMap(Set::stream))
                .containsExactlyInAnyOrderElementsOf(
                        PRODUCT.stream().map(ArchitectureTest::part).distinct().toList());
    }

    @Test
    void nothingAsksWhichKindOfStepItHas() {
        Stream<InstanceofCheck> checks = PRODUCT.stream().flatMap(type -> type.getInstanceofChecks().stream());
        assertThat(checks.filter(check -> check.getRawType().isAssignableTo(Action.class)))
                .isEmpty();
    }

    /** Read from the page, so that it cannot drift from the code. */
    private static List<Set<String>> rows() {
        try {
            String page = Files.readString(Path.of("docs/architecture.md"));
            return page.substring(page.indexOf("## Packages"), page.indexOf("## A flight"))
                    .lines()
                    .filter(line -> line.startsWith("| `"))
                    .map(line -> Pattern.compile("`([\\w.]+)`")
                            .matcher(line.split("\\|")[1])
                            .results()
                            .map(name -> name.group(1).replace("org.vbar", ""))
                            .collect(Collectors.toSet()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
