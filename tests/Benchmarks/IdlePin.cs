using ThermalBridge.App;

namespace ThermalBridge.Benchmarks;

/// <summary>Stands for each of a board's pins, so that sampling them is part of what is measured.</summary>
internal sealed class IdlePin : IInputPin, IEdgeInput, IOutputPin
{
    public bool IsHigh { get; set; } = true;

    public int RisingEdges => 0;

    public int FallingEdges => 0;

    public void Write(bool high)
    {
    }

    public Board FitTo(Board board)
    {
        board.Buttons = new IInputPin[] { this, this, this, this };
        board.Trigger = this;
        board.StatusLed = this;
        board.CaptureFeedback = this;
        return board;
    }
}
