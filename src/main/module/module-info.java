/** Compiled apart from the rest, and added to the thin jar. Only the library's own package is exported. */
module org.vbar {
    requires transitive org.orekit;
    requires static transitive org.jspecify;

    // Hipparchus and the D3 WebJar have no module names but those of their files.
    requires transitive hipparchus.core;
    requires transitive hipparchus.geometry;
    requires hipparchus.ode;
    requires hipparchus.optim;
    requires hipparchus.stat;
    requires d3;
    requires java.xml;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.csv;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires org.yaml.snakeyaml;
    requires com.samskivert.jmustache;

    exports org.vbar;
}
