package org.intergreen;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import jakarta.ws.rs.HttpMethod;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Holds the code to what {@code src/native} assumes, since a native build takes too long to find a breach. */
class NativeImageTest {
    private static final JavaClasses PRODUCT = ArchitectureTest.PRODUCT;

    @Test
    void picocliReflectsOnlyOnTheCommandsPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.intergreen.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
    }

    @Test
    void whatJacksonReadsAndWritesIsMadeOfRecordsAndEnums() {
        Deque<JavaClass> open = new ArrayDeque<>();
        PRODUCT.stream()
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                .map(JavaMethod::getAllInvolvedRawTypes)
                .forEach(open::addAll);
        for (String name : Set.of("bench.Summary", "bench.Bench$Results", "console.tuning.Week")) {
            open.add(PRODUCT.get("org.intergreen." + name));
        }
        Set<JavaClass> seen = new HashSet<>();
        while (!open.isEmpty()) {
            JavaClass type = open.pop().getBaseComponentType();
            if (type.getName().startsWith("org.intergreen.") && seen.add(type)) {
                type.getFields().forEach(field -> open.addAll(field.getAllInvolvedRawTypes()));
            }
        }

        assertThat(seen).hasSizeGreaterThan(50).allMatch(type -> type.isRecord() || type.isEnum());
    }

    @Test
    void noClassIsNamedLikeOneThatQuarkusGenerates() {
        assertThat(PRODUCT.stream().map(JavaClass::getName)).noneMatch(name -> name.matches(".*(_|\\$Generated).*"));
    }

    @Test
    void nothingFindsClassesOrMembersByName() {
        noClasses()
                .should()
                .accessTargetWhere(describe(
                        "it needs an entry in src/native",
                        access -> (access.getTargetOwner().getName() + "#" + access.getName())
                                .matches("java\\.lang\\.Class#(forName|get(Declared)?(Method|Field|Constructor)s?)"
                                        + "|java\\.lang\\.(reflect\\.Proxy|invoke\\.MethodHandles)#.*"
                                        + "|java\\.util\\.(ServiceLoader|ResourceBundle)#.*"
                                        + "|java\\.io\\.Object(In|Out)putStream#.*"
                                        + "|org\\.yaml\\.snakeyaml\\.Yaml#.*"
                                        + "|io\\.quarkus\\.qute\\.ReflectionValueResolver#.*"
                                        + "|com\\.google\\.ortools\\.sat\\.\\w*Callback#.*")))
                .check(PRODUCT);
    }
}
