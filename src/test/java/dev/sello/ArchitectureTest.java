package dev.sello;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.sello");

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.sello.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.fxmisc..", "atlantafx..")
                .check(MAIN);
    }

    /** Each layer may use those before it. Those on one line do not use each other. */
    @Test
    void theLayersKeepTheirOrder() {
        List<String> order = List.of(
                "problem",
                "platform",
                "request secrets",
                "graphql",
                "content variables http",
                "auth checks",
                "cartero openapi",
                "store collection script",
                "send",
                "runner transfer demo",
                "app",
                "cli ui");
        Architectures.LayeredArchitecture rule = Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("main")
                .definedBy("dev.sello");
        List<String> below = new ArrayList<>();
        for (String line : order) {
            for (String layer : line.split(" ")) {
                rule = rule.layer(layer).definedBy("dev.sello." + layer + "..");
                rule = below.isEmpty()
                        ? rule.whereLayer(layer).mayNotAccessAnyLayer()
                        : rule.whereLayer(layer).mayOnlyAccessLayers(below.toArray(String[]::new));
            }
            below.addAll(List.of(line.split(" ")));
        }
        rule.withOptionalLayers(false)
                .ensureAllClassesAreContainedInArchitecture()
                .check(MAIN);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.sello.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void noStaticFieldIsReassigned() {
        fields().that().areStatic().should().beFinal().check(MAIN);
    }
}
