package org.vbar.benchmark;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Release 0.1.0, loaded beside this build. Its inner classes had other names, so they are called by reflection. */
record Release(Path checkout, ClassLoader loader) {

    static final String VERSION = "0.1.0";

    static Release of(Path checkout) throws IOException {
        Path jar = checkout.resolve("target/vbar.jar");
        return new Release(
                checkout,
                new URLClassLoader(new URL[] {jar.toRealPath().toUri().toURL()}, ClassLoader.getPlatformClassLoader()));
    }

    /** Built from the history, once, at the commit that the release's guard names. */
    static Release built() throws IOException, InterruptedException {
        Path home = Files.createDirectories(Path.of("target", "release-" + VERSION));
        Path jar = home.resolve("target/vbar.jar");
        if (!Files.exists(jar)) {
            Matcher commit = Pattern.compile(Pattern.quote(VERSION) + ":(\\p{XDigit}{40})")
                    .matcher(Files.readString(Path.of(".ci/release/run")));
            if (!commit.find()) {
                throw new IllegalStateException(".ci/release/run names no commit for " + VERSION);
            }
            Path sources = home.resolve("sources.tar");
            run("git", "archive", "--output", sources.toString(), commit.group(1));
            run("tar", "-x", "-f", sources.toString(), "-C", home.toString());
            run(
                    "mvn",
                    "-B",
                    "-q",
                    "-f",
                    home.resolve("pom.xml").toString(),
                    "-Dlauncher",
                    "-Dmaven.test.skip=true",
                    "package");
        }
        return of(home);
    }

    private static void run(String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("could not build release " + VERSION + ", since this failed: "
                    + String.join(" ", command) + ". Give the path of a checkout in which it is built");
        }
    }

    /** Flies a scenario's samples on the fast engine, and gives the verdicts of each. */
    LongFunction<ReleaseBenchmark.Verdicts> sampler(Path scenario, long seed) throws ReflectiveOperationException {
        Class<?> almanac = type("data.Almanac");
        Class<?> engine = type("dynamics.EngineKind");
        Object read = type("scenario.ScenarioReader")
                .getMethod("read", Path.class, List.class, almanac)
                .invoke(null, scenario, List.of(), almanac.getMethod("builtIn").invoke(null));
        Object mission = type("mission.Mission")
                .getMethod("of", read.getClass(), engine)
                .invoke(null, read, engine.getField("FAST").get(null));
        Object sampler =
                type("montecarlo.Sampler").getMethod("of", mission.getClass()).invoke(null, mission);
        Method fly = sampler.getClass().getMethod("fly", long.class, long.class);
        return index -> {
            try {
                return verdicts(fly.invoke(sampler, seed, index));
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        };
    }

    private static ReleaseBenchmark.Verdicts verdicts(Object log) throws ReflectiveOperationException {
        List<String> broken = new ArrayList<>();
        Optional<?> safety = (Optional<?>) get(log, "safety");
        if (safety.isPresent()) {
            for (Object verdict : (List<?>) get(safety.get(), "verdicts")) {
                if ((Boolean) get(verdict, "broken")) {
                    broken.add(get(verdict, "rule").toString());
                }
            }
        }
        return new ReleaseBenchmark.Verdicts(((Optional<?>) get(log, "failure")).isPresent(), broken);
    }

    private static Object get(Object owner, String part) throws ReflectiveOperationException {
        return owner.getClass().getMethod(part).invoke(owner);
    }

    private Class<?> type(String name) throws ClassNotFoundException {
        return loader.loadClass("org.vbar." + name);
    }
}
