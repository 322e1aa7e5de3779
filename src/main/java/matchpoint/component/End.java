package matchpoint.component;

/** One end of a stream: a port of an element. */
public record End(Flow flow, Model element, PortSpec port) {}
