package dev.rowan.examples.manual.loading;

import static dev.rowan.Sql.exists;
import static dev.rowan.Sql.insertInto;
import static dev.rowan.Sql.list;
import static dev.rowan.Sql.select;
import static dev.rowan.Sql.selectFrom;
import static dev.rowan.examples.manual.loading.Shop.ADA;
import static dev.rowan.examples.manual.loading.Shop.BOB;
import static dev.rowan.examples.manual.loading.Shop.INK;
import static dev.rowan.examples.manual.loading.Shop.PEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowan.Relation;
import dev.rowan.Select;
import dev.rowan.examples.manual.loading.Shop.Customer;
import dev.rowan.examples.manual.loading.Shop.Purchase;
import dev.rowan.jdbc.Database;
import dev.rowan.jdbc.Joined;
import dev.rowan.jdbc.OffsetPage;
import dev.rowan.jdbc.Page;
import dev.rowan.jdbc.Policy;
import dev.rowan.jdbc.RowTree;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LoadingPageTest extends ShopPage {
    @Test
    void shapes() {
        // region
        Select<Customer> customers = selectFrom(Customers.TABLE).orderBy(Customers.NAME);
        Map<String, Customer> byName = db.fetchMap(customers, Customers.NAME);

        Joined joined =
                db.fetchJoined(customers.leftJoin(Purchases.CUSTOMER.inverse()), Customers.TABLE, Purchases.TABLE);
        Map<Customer, List<Purchase>> bought = joined.groups(Customers.TABLE, Purchases.TABLE);
        // endregion
        assertThat(byName).isEqualTo(Map.of("Ada", ADA, "Bob", BOB));
        assertThat(bought.get(ADA)).containsExactlyInAnyOrder(PEN, INK);
        assertThat(bought.get(BOB)).isEmpty();
    }

    @Test
    void nestedLists() {
        // region
        record Account(Customer customer, List<Purchase> dearest) {}

        Select<Purchase> dearest = Purchases.CUSTOMER
                .inverse()
                .select()
                .orderBy(Purchases.PRICE.desc())
                .limit(3);
        List<Account> accounts =
                db.fetch(select(Customers.TABLE, list(dearest), Account::new).from(Customers.TABLE));
        // endregion
        assertThat(accounts)
                .containsExactlyInAnyOrder(new Account(ADA, List.of(INK, PEN)), new Account(BOB, List.of()));
    }

    @Test
    void relations() {
        List<Customer> customers = List.of(ADA, BOB);
        // region
        Relation<Customer, Purchase> purchases = Purchases.CUSTOMER.inverse();

        Select<Customer> buyers = selectFrom(Customers.TABLE).join(purchases).distinct();
        Select<Purchase> theirs = selectFrom(Purchases.TABLE).where(Purchases.CUSTOMER.in(customers));
        Map<Customer, List<Purchase>> bought =
                db.fetchRelated(customers, purchases, query -> query.orderBy(Purchases.ITEM));
        // endregion
        assertThat(db.fetch(buyers)).containsExactly(ADA);
        assertThat(db.count(theirs)).isEqualTo(2);
        assertThat(bought).containsEntry(ADA, List.of(INK, PEN));
    }

    @Test
    void trees() {
        // region
        Customer cy = db.insert(RowTree.of(Customers.TABLE, new Customer(0, 7, "Cy"))
                .with(Purchases.CUSTOMER.inverse(), List.of(new Purchase(0, 0, "Map", 5))));
        // endregion
        assertThat(db.fetchOne(Purchases.findById(3))).isEqualTo(new Purchase(3, cy.id(), "Map", 5));
    }

    @Test
    void paging() {
        db.execute(insertInto(Purchases.TABLE).values(Collections.nCopies(20, new Purchase(0, 2, "Book", 20))));
        // region
        Select<Purchase> byPrice = selectFrom(Purchases.TABLE).orderBy(Purchases.PRICE.desc());

        Page<Purchase> first = db.fetchPage(byPrice, 20, null);
        Page<Purchase> second = db.fetchPage(byPrice, 20, first.next().orElseThrow());

        OffsetPage<Purchase> numbered = db.fetchOffsetPage(byPrice, 20, 1);
        // endregion
        assertThat(second.items()).containsExactly(INK, PEN).isEqualTo(numbered.items());
        assertThat(numbered.total()).isEqualTo(22);
    }

    @Test
    void streams() {
        StringJoiner report = new StringJoiner(", ");
        // region
        try (Stream<Purchase> all = db.stream(selectFrom(Purchases.TABLE))) {
            all.forEach(purchase -> report.add(purchase.item()));
        }
        // endregion
        assertThat(report).hasToString("Pen, Ink");
    }

    @Test
    void policies() {
        int tenant = 8;
        // region
        Database shop = db.withPolicy(Policy.of("tenant", Customers.TABLE, Customers.TENANT.eq(tenant))
                .and(Purchases.TABLE, exists(Purchases.CUSTOMER.select())));

        long ours = shop.count(selectFrom(Purchases.TABLE));
        long everyones = shop.withoutPolicy("tenant").count(selectFrom(Purchases.TABLE));
        // endregion
        assertThat(List.of(ours, everyones)).containsExactly(0L, 2L);
    }

    @Test
    void listeners() {
        Map<String, Duration> spent = new HashMap<>();
        // region
        Database timed = db.withListener(event -> spent.merge(event.sql(), event.duration(), Duration::plus));
        // endregion
        assertThat(timed.count(selectFrom(Customers.TABLE))).isEqualTo(2);
        assertThat(spent).containsOnlyKeys("SELECT COUNT(*) FROM \"customers\"");
    }
}
