namespace ThermalBridge.App;

/// <summary>An input whose edges are counted by interrupt, so that no pulse is too short. The counts wrap.</summary>
public interface IEdgeInput
{
    int RisingEdges { get; }

    int FallingEdges { get; }
}
