package org.vbar;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.orekit.data.DataContext;
import org.vbar.orbit.Earth;

class ArchitectureTest {
    /** The rows of docs/architecture.md. The empty name is org.vbar itself. */
    private static final List<Set<String>> ROWS = List.of(
            Set.of("units", "events", "orbit"),
            Set.of("data", "input", "relative", "transfer"),
            Set.of("dynamics"),
            Set.of("ephemeris", "guidance", "launch"),
            Set.of("navigation", "safety", "dispersion"),
            Set.of("scenario"),
            Set.of("mission"),
            Set.of("covariance"),
            Set.of("planning", "models", "montecarlo"),
            Set.of("output"),
            Set.of("report"),
            Set.of("jobs"),
            Set.of(""),
            Set.of("spark"),
            Set.of("cli"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Earth.class.getProtectionDomain().getCodeSource().getLocation());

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
}
