package dev.rowan;

import dev.rowan.ast.ExprNode;
import dev.rowan.ast.SubqueryNode;
import dev.rowan.error.RowanException;

/** Checks what javac cannot when one thing is used as another. */
final class Views {
    private Views() {}

    /** A Java type does not tell how it is stored: a String may be text, JSON or an enum's label. */
    static ExprNode require(Expr<?> expr, boolean storedSo, String wanted) {
        if (!storedSo) {
            throw new RowanException(
                    expr + " is used as " + wanted + ", but is stored as " + expr.type() + ". Cast it first.");
        }
        return expr.node();
    }

    /** A subquery that stands for values, which a projection in Java cannot be. */
    static ExprNode ofValues(SubqueryNode.Use use, Select<?> subquery) {
        Selection<?> selection = UnionSelection.underlying(subquery.selection());
        if (selection instanceof Composite<?> || selection instanceof TableRef<?>) {
            throw new RowanException(
                    "A subquery that stands for a value selects a table, a list or several columns. Select one expression, or use list(subquery).");
        }
        return SubqueryNode.of(use, subquery.node());
    }
}
