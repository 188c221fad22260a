package tourlens.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tourlens.model.Problem;

/** Lists the Java interface as one line for each thing that a program may rely on. */
public final class Signatures {
    static final String OPEN = " can be extended";
    static final String REQUIRES = " requires ";

    private static final Set<String> PACKAGES =
            Set.of("tourlens.model", "tourlens.method", "tourlens.measure", "tourlens.study");
    private static final Set<String> CLASSES =
            Set.of("tourlens.io.Inputs", "tourlens.io.OutputFormat", "tourlens.io.file.ReadOptions");

    private Signatures() {}

    /** Prints the listing of the Tourlens on the class path, to be stored at a release. */
    public static void main(String[] arguments) {
        list().forEach(System.out::println);
    }

    static List<String> list() {
        String origin = Problem.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        return new ClassFileImporter()
                        .withImportOption(location -> location.contains(origin))
                        .importPackages(Stream.concat(PACKAGES.stream(), Stream.of("tourlens.io"))
                                .toList())
                        .stream()
                        .filter(type -> PACKAGES.contains(type.getPackageName())
                                || CLASSES.contains(type.getName().replaceFirst("\\$.*", "")))
                        .map(JavaClass::reflect)
                        .filter(Signatures::isVisible)
                        .flatMap(Signatures::of)
                        .distinct()
                        .sorted()
                        .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> of(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add((type.isInterface() ? " is an interface" : " is a class")
                + names(" of <", type.getTypeParameters(), ">"));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> facts.add(" extends " + parent.getTypeName()));
        boolean open = !type.isSealed() && !Modifier.isFinal(type.getModifiers());
        if (open) {
            facts.add(OPEN);
        }
        Arrays.stream(type.getConstructors()).forEach(constructor -> facts.add(" has new" + parameters(constructor)));
        for (Field field : type.getFields()) {
            facts.add(" has " + scope(field) + field.getGenericType().getTypeName() + " " + field.getName());
        }
        for (Method method : type.getMethods()) {
            boolean isAbstract = Modifier.isAbstract(method.getModifiers());
            if (open && isAbstract) {
                facts.add(REQUIRES + signature(method));
            }
            if (method.getDeclaringClass().getName().startsWith("tourlens.")
                    && !method.isSynthetic()
                    && !isOfObject(method)) {
                facts.add(" has " + signature(method));
            }
        }
        return facts.stream()
                .map(fact -> (type.getName() + fact).replaceAll("\\b(tourlens|java\\.lang|java\\.util)\\.", ""));
    }

    private static boolean isOfObject(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(inherited -> inherited.getName().equals(method.getName())
                        && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
    }

    private static String signature(Method method) {
        return scope(method) + method.getGenericReturnType().getTypeName() + " " + method.getName()
                + parameters(method);
    }

    private static String scope(Member member) {
        return Modifier.isStatic(member.getModifiers()) ? "static " : "";
    }

    private static String parameters(Executable code) {
        return "(" + names("", code.getGenericParameterTypes(), code.isVarArgs() ? "..." : "") + ")"
                + names(" throws ", code.getGenericExceptionTypes(), "");
    }

    private static String names(String before, Type[] types, String after) {
        return types.length == 0
                ? ""
                : Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", ", before, after));
    }
}
