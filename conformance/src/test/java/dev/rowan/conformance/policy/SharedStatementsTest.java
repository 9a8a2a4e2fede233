package dev.rowan.conformance.policy;

import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.param;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.Sql.update;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Command;
import dev.rowan.Ddl;
import dev.rowan.Param;
import dev.rowan.Select;
import dev.rowan.conformance.policy.Tenants.Folder;
import dev.rowan.conformance.support.OnEachEngine;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.TransactionOptions;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** A statement in a constant keeps no tenant's filter. */
class SharedStatementsTest {
    private static final Select<Folder> ALL = selectFrom(Folders.TABLE).orderBy(Folders.ID);
    private static final Param<Long> LEAST = param("least", Long.class);
    private static final Select<Integer> SHARED_QUERY = select(Folders.TENANT)
            .from(Folders.TABLE)
            .where(Folders.ID.ge(LEAST))
            .distinct();
    private static final Command SHARED_UPDATE =
            update(Folders.TABLE).set(Folders.WEIGHT, Folders.WEIGHT.plus(1)).allRows();

    @OnEachEngine
    void constantStatementsAreSharedBetweenTenantsThreads(Database shared) throws Exception {
        shared.execute(Ddl.createTable(Folders.TABLE));
        int tenants = 6;
        shared.execute(insertInto(Folders.TABLE)
                .values(IntStream.range(0, tenants)
                        .mapToObj(tenant -> new Folder(tenant, tenant, null, 0))
                        .toList()));
        // This leaves an unfiltered rendering in the statement.
        assertThat(shared.fetch(SHARED_QUERY.bind(LEAST, 0L))).hasSize(tenants);
        ExecutorService threads = Executors.newFixedThreadPool(tenants);
        try {
            List<? extends Future<?>> runs = IntStream.range(0, tenants)
                    .mapToObj(tenant -> threads.submit(() -> work(shared, tenant)))
                    .toList();
            for (Future<?> run : runs) {
                run.get();
            }
        } finally {
            threads.shutdown();
        }

        assertThat(shared.fetch(ALL)).map(Folder::weight).containsExactly(0, 1, 2, 3, 4, 5);
    }

    private static void work(Database shared, int tenant) {
        Database own = shared.withPolicy(Tenants.policy(tenant));
        for (int round = 0; round < 50; round++) {
            assertThat(own.fetch(SHARED_QUERY.bind(LEAST, 0L))).containsExactly(tenant);
            if (round < tenant) {
                own.transaction(TransactionOptions.defaults().withRetries(50), tx -> tx.execute(SHARED_UPDATE));
            }
        }
    }
}
