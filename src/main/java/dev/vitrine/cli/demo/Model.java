package dev.vitrine.cli.demo;

/** A model of vehicle that listings are made up for. */
record Model(String make, String name, String category, int newPrice) {

    static Model parse(String line) {
        String[] cells = line.split(" \\| ", -1);
        return new Model(cells[0], cells[1], cells[2], Integer.parseInt(cells[3]));
    }

    String body() {
        return category.split(" > ", -1)[1];
    }

    boolean isCar() {
        return category.startsWith("Car");
    }
}
