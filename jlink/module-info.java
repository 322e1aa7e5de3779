/**
 * The program and its libraries as one module of the packaged runtime. Java 17 can archive the
 * classes of a runtime for any folder, but those of a class path only for the one it was built in.
 */
open module matchpoint {
  requires java.desktop;
  requires java.logging;
  requires java.management;
  requires java.sql;
  requires java.xml;
  requires javafx.controls;
  requires jdk.charsets;
  requires jdk.unsupported;

  uses org.apache.commons.logging.LogFactory;
}
