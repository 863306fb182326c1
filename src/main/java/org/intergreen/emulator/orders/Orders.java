package org.intergreen.emulator.orders;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.intergreen.site.BadInputException;
import org.intergreen.site.text.Words;
import org.jspecify.annotations.Nullable;

/** The orders that one cabinet takes. An order is read whole before any of it is carried out. */
public final class Orders {
    private final Map<String, Order> orders = new LinkedHashMap<>();

    public static final class Order {
        private final String usage;
        private final String help;
        private final List<String> examples;
        private Function<OrderText, Runnable> reader = text -> () -> {};
        private @Nullable Runnable clearing;

        private Order(String usage, String help, List<String> examples) {
            this.usage = usage;
            this.help = help;
            this.examples = examples;
        }

        /** The reader takes the order's words, changes nothing, and gives what carries it out. */
        public Order does(Function<OrderText, Runnable> newReader) {
            reader = newReader;
            return this;
        }

        public <T> Order does(Function<OrderText, T> argument, Consumer<T> action) {
            return does(text -> {
                T value = argument.apply(text);
                return () -> action.accept(value);
            });
        }

        public void runs(Runnable action) {
            reader = text -> action;
        }

        /** The order turns something on, and clearing it turns that off. */
        public void switches(Consumer<Boolean> state) {
            runs(() -> state.accept(true));
            clearedBy(() -> state.accept(false));
        }

        public void clearedBy(Runnable newClearing) {
            clearing = newClearing;
        }
    }

    /**
     * Adds an order that does nothing yet.
     *
     * @param usage starts with the order's name
     * @param examples ready-made orders that suit this cabinet
     */
    public Order add(String usage, String help, String... examples) {
        Order order = new Order(usage, help, List.of(examples));
        orders.put(usage.split(" ", 2)[0], order);
        return order;
    }

    /** Adds {@code clear}, for all the orders so far. */
    public void addClear() {
        add(
                        "clear [ORDER]",
                        "undoes that kind of order, or every kind; a tripped conflict monitor stays latched",
                        "clear")
                .does(this::clearing);
    }

    private Runnable clearing(OrderText text) {
        if (!text.hasMore()) {
            return () -> orders.values().forEach(order -> {
                if (order.clearing != null) {
                    order.clearing.run();
                }
            });
        }
        String name = text.word("the order");
        Runnable clearing = named(name).clearing;
        if (clearing == null) {
            throw new BadInputException(name + " leaves nothing to clear");
        }
        return clearing;
    }

    /** What carries this order out. */
    public Runnable read(String line) {
        OrderText text = new OrderText(line);
        Order order = named(text.word("the order"));
        try {
            Runnable action = order.reader.apply(text);
            text.end();
            return action;
        } catch (BadInputException e) {
            throw new BadInputException(order.usage + ": " + e.getMessage(), e);
        }
    }

    public List<String> examples() {
        return orders.values().stream()
                .flatMap(order -> order.examples.stream())
                .toList();
    }

    public String help() {
        int width = orders.values().stream()
                .mapToInt(order -> order.usage.length())
                .max()
                .orElse(0);
        return orders.values().stream()
                .map(order -> order.usage + " ".repeat(width + 2 - order.usage.length()) + order.help)
                .collect(Collectors.joining("\n"));
    }

    private Order named(String name) {
        Order order = orders.get(name.toLowerCase(Locale.ROOT));
        if (order == null) {
            throw new BadInputException("this cabinet takes no order " + Words.quote(name) + " (help lists them)"
                    + Words.hint(name, orders.keySet()));
        }
        return order;
    }
}
