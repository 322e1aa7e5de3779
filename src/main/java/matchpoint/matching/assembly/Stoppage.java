package matchpoint.matching.assembly;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import matchpoint.component.Family;
import matchpoint.component.Flow;
import matchpoint.component.Medium;
import matchpoint.component.Model;
import matchpoint.component.PortSpec;
import matchpoint.component.Service;
import matchpoint.component.Severity;
import matchpoint.component.Trace;
import matchpoint.component.Trait;
import matchpoint.component.WaterSubstance;
import matchpoint.component.control.OutletState;
import matchpoint.flowsheet.ValuePath;
import matchpoint.fluid.Water;
import matchpoint.matching.Finding;

/** What stands still in a case: what is switched off, and whatever can then carry no flow. */
final class Stoppage {
  private final Assembly assembly;
  private final Set<String> stopped;

  private Stoppage(Assembly assembly) {
    this.assembly = assembly;
    stopped = assembly.stopped;
  }

  /**
   * Marks the elements, streams and shafts that stop, and sets aside what the case says of them.
   */
  static void spread(Assembly assembly) {
    List<ElementModel> off =
        assembly.elements.values().stream()
            .filter(element -> !element.passages().isEmpty() || !element.shafts().isEmpty())
            .filter(Service::isOff)
            .toList();
    if (off.isEmpty()) {
      return;
    }
    Stoppage stoppage = new Stoppage(assembly);
    off.forEach(stoppage::switchOff);
    for (int known = -1; known < assembly.stopped.size(); ) {
      known = assembly.stopped.size();
      assembly.elements.values().forEach(stoppage::follow);
    }
    for (ElementModel element : assembly.elements.values()) {
      if (Service.isOff(element)
          || element.isStopped()
          || element.passages().stream().anyMatch(Stoppage::allStopped)) {
        stoppage.setAside(element);
      }
    }
    assembly.elements.values().stream()
        .filter(stoppage::lacksSubject)
        .forEach(
            sizing -> {
              stoppage.stop(sizing);
              stoppage.setAside(sizing);
            });
    List<String> others =
        assembly.elements.values().stream()
            .filter(
                element ->
                    element.isStopped()
                        && element.type().family() != Family.BUILT_IN
                        && !off.contains(element))
            .map(ElementModel::id)
            .toList();
    List<String> causes = off.stream().map(ElementModel::id).toList();
    if (!others.isEmpty()) {
      assembly.remarks.add(
          new Finding(
              Severity.INFO,
              "With "
                  + Words.list(causes, "and")
                  + " out of service, nothing passes "
                  + Words.list(others, "or")
                  + ".",
              causes,
              List.of()));
    }
  }

  /** A sizing is about the element that it names, or else about the only one that it can be. */
  private boolean lacksSubject(ElementModel sizing) {
    return sizing.type().family() == Family.SIZING
        && sizing
            .type()
            .option("of")
            .filter(
                of ->
                    assembly.elements.values().stream()
                        .anyMatch(
                            subject ->
                                assembly.idle.contains(subject.id())
                                    && (sizing.option(of).isBlank()
                                        ? of.choices().contains(subject.type().name())
                                        : sizing.chose(of, subject.id()))))
            .isPresent();
  }

  private void switchOff(ElementModel element) {
    if (element.type().family() == Family.MACHINE
        || element.does(Trait.FIRES_ENGINE, Trait.FIRES_BOILER)) {
      stop(element);
    } else {
      stop(
          element,
          port ->
              needsHeat(element, port)
                  || port.medium() == Medium.FUEL
                  || List.of("spray", "water", "condensate").contains(port.name()));
    }
  }

  /** With no heat, what boils gives no steam, and what condenses behind a trap takes none. */
  private static boolean needsHeat(Model element, PortSpec port) {
    if (element.does(Trait.EVAPORATES, Trait.CONDENSES)) {
      return port.passage().equals(PortSpec.MAIN);
    }
    DoubleSummaryStatistics shares =
        element.type().ports().stream()
            .filter(other -> other.passage().equals(port.passage()) && other.medium() == Medium.ANY)
            .flatMap(other -> element.optionalFlow(other).stream())
            .mapToDouble(flow -> steamShare(element, flow))
            .summaryStatistics();
    return element.does(Trait.HEATS, Trait.COOLS, Trait.CONSUMES, Trait.EXCHANGES)
        && shares.getMin() < 0.5
        && shares.getMax() > 0.5;
  }

  /**
   * At design; NaN for other fluids. The fluids of this case are not yet known, but only water has
   * that temperature at that enthalpy.
   */
  private static double steamShare(Model element, Flow flow) {
    ToDoubleFunction<String> state = name -> element.designed(ValuePath.of(flow.id(), name));
    double p = state.applyAsDouble("pressure");
    double h = state.applyAsDouble("enthalpy");
    return p > 0
            && Math.abs(Water.INSTANCE.temperature(p, h) - state.applyAsDouble("temperature"))
                < 1e-3
        ? WaterSubstance.steamShare(p, h)
        : Double.NaN;
  }

  private void follow(ElementModel element) {
    for (List<StreamModel> passage : element.passages()) {
      boolean unfed = endsStopped(passage, element.streams(PortSpec.Role.INLET));
      if (unfed || endsStopped(passage, element.streams(PortSpec.Role.OUTLET))) {
        passage.forEach(stream -> stopped.add(stream.id()));
      }
    }
    if (element
        .type()
        .option("follows")
        .map(element::option)
        .filter(stopped::contains)
        .isPresent()) {
      stop(element);
    }
    boolean lacksMain =
        hasOnlyHeatersLeft(element)
            || (isStopped(element, "in") && !element.does(Trait.CONDENSES))
            || (element.does(Trait.SEPARATES)
                && (isStopped(element, "steamOut") || isStopped(element, "drainOut")));
    boolean burns =
        element.type().ports().stream()
            .anyMatch(port -> port.medium() == Medium.FUEL && port.role() == PortSpec.Role.INLET);
    if (element.passages().stream().anyMatch(Stoppage::allStopped)) {
      stop(element, port -> port.name().equals("condensate"));
    }
    boolean lacksSteamOutlet =
        element.does(Trait.EVAPORATES, Trait.FIRES_BOILER) && isStopped(element, "out");
    boolean lacksSide =
        lacksSteamOutlet || element.passages().stream().anyMatch(Stoppage::allStopped);
    if (burns
        ? (element.does(Trait.FIRES_DUCT) ? lacksMain : lacksSide)
        : element.does(Trait.REGENERATES) && lacksMain) {
      stop(element);
    } else if (lacksMain) {
      stop(element, port -> port.passage().equals(PortSpec.MAIN));
    } else if (lacksSide) {
      stop(element, port -> needsHeat(element, port));
    }
    if (!element.passages().isEmpty()
        && element.passages().stream().allMatch(Stoppage::allStopped)) {
      stopped.add(element.id());
    }
    if (!element.shafts().isEmpty() && !canTurn(element.shaftLine())) {
      stop(element);
      element.shaftLinks().forEach(shaft -> stopped.add(shaft.id()));
    }
  }

  /**
   * A shaft needs something that drives it, something that it drives, and its generator or motor.
   */
  private static boolean canTurn(List<Model> line) {
    Predicate<Model> drives =
        machine -> machine.does(Trait.EXPANDS_GAS, Trait.EXPANDS_STEAM, Trait.MOTORS);
    List<Model> running = line.stream().filter(machine -> !machine.isStopped()).toList();
    return running.size() == line.size()
        || (running.stream().anyMatch(drives)
            && !running.stream().allMatch(drives)
            && line.stream()
                .noneMatch(
                    machine -> machine.isStopped() && machine.does(Trait.GENERATES, Trait.MOTORS)));
  }

  private static boolean endsStopped(List<StreamModel> passage, List<StreamModel> ends) {
    return allStopped(passage.stream().filter(ends::contains).toList());
  }

  private static boolean allStopped(List<StreamModel> streams) {
    return !streams.isEmpty() && streams.stream().allMatch(Flow::isStopped);
  }

  private static boolean isStopped(Model element, String port) {
    return element
        .type()
        .port(port)
        .flatMap(element::optionalFlow)
        .filter(Flow::isStopped)
        .isPresent();
  }

  private void stop(ElementModel element) {
    stopped.add(element.id());
    stop(element, port -> true);
  }

  private void stop(ElementModel element, Predicate<PortSpec> ports) {
    element.type().ports().stream()
        .filter(ports)
        .flatMap(port -> element.optionalFlow(port).stream())
        .forEach(stream -> stopped.add(stream.id()));
  }

  /**
   * Its own values, and for a heater or a burner the state that it would have made. Settings and
   * losses do no harm.
   */
  private void setAside(ElementModel element) {
    assembly.idle.add(element.id());
    element.type().values().stream()
        .filter(spec -> element.isStopped() || (spec.standard() == null && !Value.isLoss(spec)))
        .forEach(spec -> assembly.setAside(element.path(spec.name())));
    if (element.does(Trait.HEATS, Trait.COOLS, Trait.FIRES_DUCT)) {
      OutletState.along(element.flow("out"), Trace.BRANCHES).forEach(assembly::setAside);
    }
  }

  /** A turbine cannot run on bleeds that only heat its own feedwater. */
  private static boolean hasOnlyHeatersLeft(Model element) {
    return element.does(Trait.EXPANDS_STEAM)
        && isStopped(element, "out")
        && element.type().port("bleed").flatMap(element::optionalFlow).stream()
            .flatMap(bleed -> Trace.downstream(bleed, Trace.LINES).stream())
            .anyMatch(end -> end.element().does(Trait.REGENERATES, Trait.DEAERATES));
  }
}
