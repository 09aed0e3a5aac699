using ThermalBridge.App.Payload;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>Tells the host what happens to the core and the camera.</summary>
internal sealed class DeviceEvents : IDeviceListener
{
    public static readonly string Guessed = " guessed=1";

    private static readonly string Found = "% found name=% port=%";
    private static readonly string Back = "% back name=% port=%";
    private static readonly string Lost = "% lost name=% port=%";
    private static readonly string Restored = "% restored";
    private static readonly string NotRestored = "% not-restored setting=%";

    private readonly ConsoleOutput _output;
    private readonly IDeviceListener? _next;

    /// <param name="output">Takes the events.</param>
    /// <param name="next">Hears of everything too.</param>
    public DeviceEvents(ConsoleOutput output, IDeviceListener? next)
    {
        _output = output;
        _next = next;
    }

    public void Tell(DeviceSlot slot, DeviceEvent happening)
    {
        _next?.Tell(slot, happening);
        string? template = happening switch
        {
            DeviceEvent.Found => Found,
            DeviceEvent.Back => Back,
            DeviceEvent.Lost => Lost,
            DeviceEvent.Restored => Restored,
            _ => null,
        };
        if (template == null)
        {
            return;
        }

        TextBuffer line = _output.BeginEvent().Format(template).With(slot.Name);
        if (happening != DeviceEvent.Restored)
        {
            line.With(slot.Device!.Name).AddValue(slot.Device.LinkName);
        }

        if (happening == DeviceEvent.Found && slot.IsGuess)
        {
            line.Add(Guessed);
        }

        _output.EndLine();
    }

    public void TellNotRestored(DeviceSlot slot, string choiceName)
    {
        _next?.TellNotRestored(slot, choiceName);
        _output.BeginEvent().Format(NotRestored).With(slot.Name).With(choiceName);
        _output.EndLine();
    }
}
