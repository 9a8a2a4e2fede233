package dev.rowan.conformance.fuzz;

import static dev.rowan.Sql.asNumber;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.window;

import dev.rowan.SqlStatement;
import dev.rowan.conformance.policy.TableStatements;
import dev.rowan.dialect.Dialects;
import dev.rowan.error.RowanException;
import dev.rowan.render.Dialect;
import dev.rowan.render.RenderedSql;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes a file with a line for each seeded statement and dialect: the dialect, the kind, the seed and the SQL. */
final class PrintStatements {
    private static final int STATEMENTS_OF_EACH_KIND = 3000;
    private static final List<Kind<? extends Number>> NUMBERS = List.of(Kind.LONG, Kind.DECIMAL, Kind.DOUBLE);
    private static final Map<String, Dialect> DIALECTS = new TreeMap<>(Map.of(
            "POSTGRES", Dialects.POSTGRES,
            "MYSQL", Dialects.MYSQL,
            "MARIADB", Dialects.MARIADB,
            "SQLITE", Dialects.SQLITE));

    public static void main(String[] arguments) throws IOException {
        List<String> lines = new ArrayList<>();
        DIALECTS.forEach((name, dialect) -> {
            for (int seed = 0; seed < STATEMENTS_OF_EACH_KIND; seed++) {
                lines.add(name + "\treads\t" + seed + "\t" + render(PrintStatements::read, seed, dialect));
                lines.add(name + "\twrites\t" + seed + "\t" + render(PrintStatements::write, seed, dialect));
            }
        });
        Files.write(Path.of(arguments[0]), lines);
    }

    private static SqlStatement read(Random random) {
        return switch (random.nextInt(20)) {
            case 0 -> mean(new RandomQueries(random));
            case 1, 2, 3, 4 -> TableStatements.query(random);
            default -> new RandomQueries(random).next();
        };
    }

    /** The first release's generators take no means. */
    private static SqlStatement mean(RandomQueries queries) {
        Samples.Alias table = Samples.as(queries.newName());
        Dice dice = queries.dice();
        RandomExprs exprs = new RandomExprs(dice, RandomQueries.columnsOf(table), null);
        Kind<? extends Number> kind = dice.pick(NUMBERS);
        var mean = asNumber(exprs.of(kind, 1)).avg();
        return select(dice.oneIn(3) ? mean.over(window().partitionBy(table.PARENT)) : mean)
                .from(table);
    }

    private static SqlStatement write(Random random) {
        return random.nextInt(5) == 0 ? TableStatements.write(random) : new RandomWrites(random).next();
    }

    private static String render(Function<Random, SqlStatement> generator, int seed, Dialect dialect) {
        // Random's first choices from neighbouring seeds are alike.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        String text;
        try {
            RenderedSql rendered = generator.apply(random).render(dialect);
            text = rendered.sql() + " -- "
                    + rendered.values().stream().map(PrintStatements::withClass).toList();
        } catch (RowanException refusal) {
            text = "refused " + refusal.getClass().getSimpleName() + ": " + refusal.getMessage();
        }
        return text.replace("\n", "\\n");
    }

    private static String withClass(Object value) {
        return value == null ? "null" : value.getClass().getSimpleName() + " " + value;
    }
}
