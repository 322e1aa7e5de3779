package matchpoint.component.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import matchpoint.component.ElementType;
import matchpoint.component.ExergyValues;
import matchpoint.component.PortSpec;
import matchpoint.component.boundary.Ambient;
import matchpoint.component.boundary.Chimney;
import matchpoint.component.boundary.Fuel;
import matchpoint.component.boundary.Intake;
import matchpoint.component.boundary.Plant;
import matchpoint.component.boundary.ShaftType;
import matchpoint.component.boundary.Sink;
import matchpoint.component.boundary.Source;
import matchpoint.component.boundary.Stack;
import matchpoint.component.boundary.StreamType;
import matchpoint.component.boundary.Tank;
import matchpoint.component.combustion.Combustor;
import matchpoint.component.combustion.Furnace;
import matchpoint.component.control.Calculation;
import matchpoint.component.control.Controller;
import matchpoint.component.control.Limit;
import matchpoint.component.heat.AirCooledCondenser;
import matchpoint.component.heat.Attemperator;
import matchpoint.component.heat.Condenser;
import matchpoint.component.heat.CoolingTower;
import matchpoint.component.heat.Deaerator;
import matchpoint.component.heat.EvaporativeCooler;
import matchpoint.component.heat.Evaporator;
import matchpoint.component.heat.FeedwaterHeater;
import matchpoint.component.heat.HeatExchanger;
import matchpoint.component.heat.Heater;
import matchpoint.component.heat.TubeBank;
import matchpoint.component.machine.Compressor;
import matchpoint.component.machine.ElectricMachine;
import matchpoint.component.machine.GasTurbine;
import matchpoint.component.machine.GasTurbinePackage;
import matchpoint.component.machine.Pump;
import matchpoint.component.machine.SteamTurbine;
import matchpoint.component.piping.CheckValve;
import matchpoint.component.piping.Mixer;
import matchpoint.component.piping.Pipe;
import matchpoint.component.piping.Separator;
import matchpoint.component.piping.Splitter;
import matchpoint.component.piping.Valve;
import matchpoint.component.sizing.Circulation;
import matchpoint.component.sizing.CondenserSizing;
import matchpoint.component.sizing.ImpellerSizing;
import matchpoint.component.sizing.MachineSimilitude;
import matchpoint.component.sizing.PumpSelection;
import matchpoint.component.sizing.TubeSimilitude;
import matchpoint.flowsheet.Connection;
import matchpoint.flowsheet.Flowsheet;
import matchpoint.flowsheet.PortRef;
import matchpoint.flowsheet.ValuePath;

/** Every type of element. */
public final class Catalogue {
  public static final StreamType STREAM = new StreamType();
  public static final ShaftType SHAFT = new ShaftType();
  public static final Ambient AMBIENT = new Ambient();
  public static final Plant PLANT = new Plant();

  private static final List<ElementType> COMPONENTS =
      List.of(
          new Source(),
          new Sink(),
          new Intake(),
          new Stack(),
          new Chimney(),
          new Fuel(),
          new Tank(),
          new Compressor(),
          new GasTurbine(),
          new SteamTurbine(),
          new Pump(),
          ElectricMachine.generator(),
          ElectricMachine.motor(),
          new GasTurbinePackage(),
          Combustor.combustor(),
          Combustor.ductBurner(),
          new Furnace(),
          TubeBank.economiser(),
          new Evaporator(),
          TubeBank.superheater(),
          TubeBank.reheater(),
          new Attemperator(),
          new HeatExchanger(),
          Heater.heater(),
          Heater.cooler(),
          Heater.heatConsumer(),
          new EvaporativeCooler(),
          new Condenser(),
          new AirCooledCondenser(),
          new CoolingTower(),
          new Deaerator(),
          new FeedwaterHeater(),
          new Valve(),
          new CheckValve(),
          new Pipe(),
          new Splitter(),
          new Mixer(),
          new Separator(),
          new Calculation(),
          new Controller(),
          new Limit(),
          new Circulation(),
          new CondenserSizing(),
          new ImpellerSizing(),
          new PumpSelection(),
          new MachineSimilitude(),
          new TubeSimilitude());

  private static final Map<String, ElementType> BY_NAME =
      COMPONENTS.stream().collect(Collectors.toMap(ElementType::name, type -> type));

  static {
    COMPONENTS.forEach(ExergyValues::declareOn);
    List.of(ExergyValues.PHYSICAL, ExergyValues.CHEMICAL, ExergyValues.FLOW)
        .forEach(STREAM::declare);
    List.of(
            ExergyValues.INPUT,
            ExergyValues.PRODUCT,
            ExergyValues.DESTRUCTION,
            ExergyValues.LOSS,
            ExergyValues.EFFICIENCY)
        .forEach(PLANT::declare);
  }

  private Catalogue() {}

  /** The types that can be placed, in the order of the palette. */
  public static List<ElementType> all() {
    return COMPONENTS;
  }

  public static Optional<ElementType> find(String typeName) {
    return Optional.ofNullable(BY_NAME.get(typeName));
  }

  /** The type of a component, a stream, a shaft, the ambient or the plant. */
  public static Optional<ElementType> typeOf(Flowsheet flowsheet, String elementId) {
    if (elementId.equals(ValuePath.AMBIENT) || elementId.equals(ValuePath.PLANT)) {
      return Optional.of(elementId.equals(ValuePath.AMBIENT) ? AMBIENT : PLANT);
    }
    Optional<Connection> connection = flowsheet.connection(elementId);
    if (connection.isEmpty()) {
      return flowsheet.component(elementId).flatMap(component -> find(component.type()));
    }
    PortRef from = connection.get().from();
    return flowsheet
        .component(from.component())
        .flatMap(component -> find(component.type()))
        .flatMap(type -> type.port(from.port()))
        .map(port -> port.role() == PortSpec.Role.SHAFT ? SHAFT : STREAM);
  }
}
