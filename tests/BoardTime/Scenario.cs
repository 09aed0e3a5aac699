namespace ThermalBridge.BoardTime;

/// <summary>Some rows of the report. Each subclass is found and run by itself.</summary>
internal abstract class Scenario
{
    /// <summary>One word, by which the command line can choose it.</summary>
    public abstract string Name { get; }

    /// <summary>Yields each figure right after measuring it, so that the profile is that figure's.</summary>
    public abstract IEnumerable<Figure> Run();
}
