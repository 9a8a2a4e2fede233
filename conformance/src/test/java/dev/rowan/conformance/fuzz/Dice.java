package dev.rowan.conformance.fuzz;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Random choices. */
public record Dice(Random random) {
    static Dice of(long seed) {
        // Random's first choices from neighbouring seeds are alike.
        return new Dice(new Random(new SplittableRandom(seed).nextLong()));
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    public <T> T pick(List<? extends T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    public <T> @Nullable T pickOrNull(List<? extends T> choices) {
        return oneIn(4) ? null : pick(choices);
    }

    public <T> List<T> some(int least, int most, Supplier<T> make) {
        return Stream.generate(make).limit(random.nextInt(least, most + 1)).toList();
    }

    /** Some of the choices, each at most once, in a random order. */
    public <T> List<T> someOf(int least, int most, List<? extends T> choices) {
        List<T> shuffled = new ArrayList<>(choices);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(shuffled.size(), random.nextInt(least, most + 1)));
    }
}
