namespace ThermalBridge;

/// <summary>One selectable driver: how to look for its core, and how to build it once it is wanted.</summary>
internal abstract class CoreKind
{
    public readonly string Name;
    public readonly Bus Bus;
    public readonly int[] BaudRates;
    protected readonly CoreWiring Wiring;

    /// <param name="name">The driver's name on the console.</param>
    /// <param name="bus">Where its core is attached.</param>
    /// <param name="wiring">The board's links. The one for this bus may be missing; the kind is then never used.</param>
    /// <param name="baudRates">The rates that a UART core can be at, its default first.</param>
    protected CoreKind(string name, Bus bus, CoreWiring wiring, params int[] baudRates)
    {
        Name = name;
        Bus = bus;
        Wiring = wiring;
        BaudRates = baudRates;
    }

    /// <summary>Whether <see cref="Probe"/> had to guess that the core it last found is of this kind.</summary>
    public virtual bool HasGuessed => false;

    /// <summary>
    /// Asks once, read-only, whether this core is attached and running. Silence ends it within 250 ms. A UART is already at
    /// the rate to try. It must work after other vendors' probes, at any rate, have left rubbish in the core's parser.
    /// </summary>
    public abstract bool Probe(ITrace? trace);

    /// <summary>As <see cref="Probe"/>, but gives the answer as long as the driver would, which is up to 550 ms.</summary>
    public virtual bool ProbePatiently(ITrace? trace) => Probe(trace);

    /// <summary>
    /// Adds the vendor's settings keys, whose values <see cref="Probe"/> and <see cref="Configure"/> then read.
    /// </summary>
    [StartUp]
    public virtual void DeclareOptions()
    {
    }

    /// <summary>Builds a driver. Its table is large, so that waits until it is wanted, and the caller alone holds it.</summary>
    [StartUp]
    public abstract ThermalCore Build();

    /// <summary>Passes the values of the vendor's keys to a driver of this kind.</summary>
    public virtual void Configure(ThermalCore driver)
    {
    }
}
