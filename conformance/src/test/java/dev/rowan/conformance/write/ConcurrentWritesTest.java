package dev.rowan.conformance.write;

import static dev.rowan.Sql.count;
import static dev.rowan.Sql.deleteFrom;
import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.notExists;
import static dev.rowan.Sql.rawCondition;
import static dev.rowan.Sql.scalar;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static dev.rowan.Sql.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Condition;
import dev.rowan.Ddl;
import dev.rowan.Query;
import dev.rowan.Select;
import dev.rowan.Upsert;
import dev.rowan.Write;
import dev.rowan.annotation.AutoIncrement;
import dev.rowan.annotation.Column;
import dev.rowan.annotation.Id;
import dev.rowan.annotation.Table;
import dev.rowan.annotation.Unique;
import dev.rowan.conformance.engine.Engine;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.Policy;
import dev.rowan.jdbc.TransactionOptions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Writes that return rows, or run under a policy, beside other sessions. */
class ConcurrentWritesTest {
    private static final Policy MINE = Policy.of("tenant", Wallets.TABLE, Wallets.TENANT.eq(1));
    private static final Upsert<Wallet> TOP_UP = insertInto(Wallets.TABLE)
            .values(new Wallet(0, "k", 1, 1))
            .onConflict(Wallets.OWNER)
            .doUpdate()
            .set(Wallets.COINS, Wallets.COINS.plus(1));

    private Database db;

    @Table
    record Wallet(
            @Id @AutoIncrement long id,
            @Unique @Column(length = 9) String owner,
            int tenant,
            int coins) {}

    @Table
    record Memo(@Id long id, long walletId) {}

    @BeforeEach
    void create(Database database) {
        db = database;
        db.execute(Ddl.createTable(Wallets.TABLE));
        db.execute(Ddl.createTable(Memos.TABLE));
    }

    @OnEachEngine(except = Engine.SQLITE)
    void anUpsertIsNotLostWhileItsRowIsBeingDeleted() {
        AtomicBoolean done = new AtomicBoolean();
        CompletableFuture<Void> deleter = CompletableFuture.runAsync(
                () -> {
                    while (!done.get()) {
                        retrying(tx -> tx.execute(deleteFrom(Wallets.TABLE).where(Wallets.OWNER.eq("k"))));
                    }
                },
                task -> new Thread(task).start());
        try {
            Query<Integer> topUp = TOP_UP.where(Wallets.COINS.ge(0)).returning(Wallets.COINS);
            for (int i = 0; i < 200; i++) {
                retrying(tx -> assertThat(tx.fetch(topUp)).hasSize(1));
                retrying(tx -> assertThat(tx.withPolicy(MINE).execute(TOP_UP)).isEqualTo(1));
            }
        } finally {
            done.set(true);
            deleter.join();
        }
    }

    /** A delete and an insert of one key may deadlock in plain SQL too. */
    private void retrying(Consumer<Database> block) {
        db.transaction(TransactionOptions.defaults().withRetries(10), block);
    }

    @OnEachEngine(except = Engine.SQLITE)
    void upsertsOfOneKeyUnderAPolicyDoNotDeadlock() {
        Database mine = db.withPolicy(MINE);
        mine.execute(TOP_UP);
        Runnable forty = () -> {
            for (int i = 0; i < 40; i++) {
                mine.transaction(tx -> {
                    tx.count(selectFrom(Wallets.TABLE));
                    tx.execute(TOP_UP);
                });
            }
        };

        Stream.generate(() -> CompletableFuture.runAsync(forty, task -> new Thread(task).start()))
                .limit(4)
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(db.fetchOne(select(Wallets.COINS).from(Wallets.TABLE))).isEqualTo(161);
    }

    /** Runs the block in a transaction that began before another session gave wallet 1 a memo. */
    private void afterAnotherSessionWrote(Consumer<Database> block) {
        db.execute(insertInto(Wallets.TABLE).values(new Wallet(1, "k", 1, 0)));
        db.transaction(tx -> {
            assertThat(tx.count(selectFrom(Memos.TABLE))).isZero();
            db.execute(insertInto(Memos.TABLE).values(new Memo(5, 1)));
            block.accept(tx);
        });
    }

    @OnEachEngine(except = Engine.SQLITE)
    void returningSeesTheRowsThatTheWriteItselfWould() {
        Select<Memo> memos = selectFrom(Memos.TABLE).where(Memos.WALLET_ID.eq(Wallets.ID));
        Condition noMemos = scalar(memos.reselect(count())).eq(0L);

        afterAnotherSessionWrote(tx -> {
            assertThat(tx.fetch(update(Wallets.TABLE)
                            .set(Wallets.COINS, 9)
                            .where(notExists(memos))
                            .returning(Wallets.ID)))
                    .isEmpty();
            assertThat(tx.fetch(deleteFrom(Wallets.TABLE).where(noMemos).returning(Wallets.ID)))
                    .isEmpty();
            assertThat(tx.fetch(TOP_UP.where(notExists(memos)).returning(Wallets.ID)))
                    .isEmpty();
            assertThat(tx.fetch(insertInto(Memos.TABLE)
                            .set(Memos.ID, Memos.ID.plus(1))
                            .set(Memos.WALLET_ID, 1)
                            .from(selectFrom(Memos.TABLE))
                            .returning(Memos.ID)))
                    .containsExactly(6L);
        });
    }

    @OnEachEngine(except = Engine.SQLITE)
    void soItDoesThroughAUnionAndRawSql() {
        Select<Long> noted = select(Memos.WALLET_ID).from(Memos.TABLE).where(rawCondition("memos.id = 5"));
        Write raise = update(Wallets.TABLE).set(Wallets.COINS, 9).where(Wallets.ID.in(noted.union(select(value(7L)))));

        afterAnotherSessionWrote(
                tx -> assertThat(tx.fetch(raise.returning(Wallets.ID))).containsExactly(1L));
    }

    @OnEachEngine(except = Engine.SQLITE)
    void aSubqueryKeepsItsOwnLock() {
        db.execute(insertInto(Wallets.TABLE).values(List.of(new Wallet(1, "a", 1, 0), new Wallet(2, "b", 1, 0))));
        Select<Wallet> next = selectFrom(Wallets.TABLE)
                .orderBy(Wallets.ID)
                .limit(1)
                .forUpdate()
                .skipLocked();
        Query<Long> claim = insertInto(Memos.TABLE)
                .set(Memos.ID, Wallets.ID)
                .set(Memos.WALLET_ID, Wallets.ID)
                .from(next)
                .returning(Memos.WALLET_ID);

        db.transaction(first -> {
            assertThat(first.fetchOne(claim)).isEqualTo(1);
            assertThat(db.withTimeout(Duration.ofSeconds(20)).fetchOne(claim)).isEqualTo(2);
        });
    }

    @OnEachEngine(except = Engine.SQLITE)
    void aPolicyLocksNoRowThatItsRuleReadsForANewRow() {
        db.execute(insertInto(Wallets.TABLE).values(new Wallet(1, "k", 1, 0)));
        Policy policy = MINE.and(Memos.TABLE, exists(selectFrom(Wallets.TABLE).where(Wallets.ID.eq(Memos.WALLET_ID))));

        db.withPolicy(policy).transaction(tx -> {
            tx.execute(insertInto(Memos.TABLE).values(new Memo(1, 1)));
            assertThat(db.fetch(selectFrom(Wallets.TABLE).forUpdate().noWait())).hasSize(1);
        });
    }
}
