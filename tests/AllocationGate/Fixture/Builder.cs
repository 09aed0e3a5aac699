namespace ThermalBridge.GateFixture;

// The ways in which a virtual call can reach a start-up method.
public interface IBuilder
{
    object Implicit();

    object Explicit();
}

public abstract class BuilderBase
{
    [StartUp]
    public abstract object MarkedInBase();

    public virtual object? MarkedInOverride() => null;
}

public class Builder : BuilderBase, IBuilder
{
    public override object MarkedInBase() => new();

    [StartUp]
    public override object MarkedInOverride() => new();

    [StartUp]
    public object Implicit() => new();

    [StartUp]
    object IBuilder.Explicit() => new();
}
