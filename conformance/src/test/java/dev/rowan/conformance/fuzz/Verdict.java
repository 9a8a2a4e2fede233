package dev.rowan.conformance.fuzz;

/** How a seed ended without a finding. */
public enum Verdict {
    /** The two sides agreed on something that could have been wrong. */
    COMPARED,
    /** They agreed, but on too little to prove anything, such as no rows. */
    TRIVIAL,
    /** Rowan refused the statement on this engine. */
    REFUSED;

    public static Verdict comparedIf(boolean provesSomething) {
        return provesSomething ? COMPARED : TRIVIAL;
    }
}
