package org.esgrating.bench.scoring;

import com.gs.dmn.dialect.JavaTimeDMNDialectDefinition;
import com.gs.dmn.log.NopBuildLogger;
import com.gs.dmn.runtime.ExecutionContext;
import com.gs.dmn.runtime.annotation.AnnotationSet;
import com.gs.dmn.runtime.cache.DefaultCache;
import com.gs.dmn.runtime.external.DefaultExternalFunctionExecutor;
import com.gs.dmn.runtime.listener.NopEventListener;
import com.gs.dmn.serialization.DefaultTypeDeserializationConfigurer;
import com.gs.dmn.transformation.InputParameters;
import com.gs.dmn.transformation.NopDMNTransformer;
import com.gs.dmn.transformation.lazy.NopLazyEvaluationDetector;
import com.gs.dmn.transformation.template.TreeTemplateProvider;
import com.gs.dmn.validation.NopDMNValidator;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.esgrating.scoring.question.Value;
import org.esgrating.scoring.scorecard.Scorecard;

/** A {@link DmnModel}, turned into Java by jDMN and compiled, in the fastest setting that we found: no listener, no trace. */
final class DmnScorecard {

    private static final Map<String, String> SETTINGS = Map.of(
            "dmnVersion", "1.3",
            "modelVersion", "1",
            "platformVersion", "1",
            "javaRootPackage", "dmn",
            "singletonDecision", "true");

    private record Decision(Object instance, Method entry) {

        static Decision of(Class<?> generated) throws ReflectiveOperationException {
            return new Decision(
                    generated.getMethod("instance").invoke(null),
                    Stream.of(generated.getDeclaredMethods())
                            .filter(method -> method.getName().equals("apply") && method.getParameterCount() > 2)
                            .findFirst()
                            .orElseThrow());
        }

        Object apply(Object[] arguments) throws ReflectiveOperationException {
            arguments[arguments.length - 1] = new ExecutionContext(
                    new AnnotationSet(),
                    new NopEventListener(),
                    new DefaultExternalFunctionExecutor(),
                    new DefaultCache());
            return entry.invoke(instance, arguments);
        }
    }

    private final List<String> variables;
    private final Decision grade;
    private final Decision score;

    DmnScorecard(Scorecard scorecard) {
        try {
            ClassLoader classes = compile(new DmnModel(scorecard).xml());
            grade = Decision.of(classes.loadClass("dmn.Grade"));
            score = Decision.of(classes.loadClass("dmn.Score"));
            variables = Stream.of(grade.entry.getParameters())
                    .map(Parameter::getName)
                    .toList();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The answers in the order that the generated methods take them, and a last place for the context. */
    Object[] arguments(Map<String, Value> answers) {
        Map<String, Object> byVariable = new HashMap<>();
        answers.forEach((id, value) -> byVariable.put(DmnModel.variable(id), plain(value)));
        return variables.stream().map(byVariable::get).toArray();
    }

    String grade(Object[] arguments) throws ReflectiveOperationException {
        return (String) grade.apply(arguments);
    }

    BigDecimal score(Object[] arguments) throws ReflectiveOperationException {
        return (BigDecimal) score.apply(arguments);
    }

    private static ClassLoader compile(String model) throws IOException {
        Path folder = Files.createDirectories(Path.of("target/jdmn"));
        new JavaTimeDMNDialectDefinition()
                .createDMNToNativeTransformer(
                        new NopDMNValidator(),
                        new NopDMNTransformer<>(),
                        new TreeTemplateProvider(),
                        new NopLazyEvaluationDetector(),
                        new DefaultTypeDeserializationConfigurer(),
                        new InputParameters(SETTINGS),
                        new NopBuildLogger())
                .transform(Files.writeString(folder.resolve("bik.dmn"), model), folder);
        List<String> arguments = new ArrayList<>(List.of("-parameters", "-proc:none", "-nowarn"));
        try (Stream<Path> files = Files.walk(folder)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("What jDMN generated does not compile");
        }
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, DmnScorecard.class.getClassLoader());
    }

    private static Object plain(Value value) {
        if (value instanceof Value.Decimal decimal) {
            return decimal.number();
        }
        return value instanceof Value.Word word ? word.text() : ((Value.Flag) value).yes();
    }
}
