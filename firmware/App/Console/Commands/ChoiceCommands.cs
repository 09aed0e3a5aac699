using ThermalBridge.App.Payload;
using ThermalBridge.App.Text;

namespace ThermalBridge.App.Console;

/// <summary>choices and forget: the remembered vendor choices. Neither talks to a device.</summary>
internal static class ChoiceCommands
{
    private static readonly string CountKey = "choices";
    private static readonly string ForgottenKey = "forgotten";

    /// <summary>Gives each choice as the console line that makes it.</summary>
    public static void List(DeviceSlot slot, Reply reply)
    {
        for (int entry = ChoiceLines.First(slot); entry != Choice.None; entry = ChoiceLines.Next(slot, entry))
        {
            TextBuffer line = reply.Detail();
            if (slot is CameraSlot)
            {
                line.Add(slot.Name).Add(' ');
            }

            ChoiceLines.AddRow(slot, entry, ChoiceLines.AddVerb(slot, entry, line));
        }

        reply.Number(CountKey, Count(slot));
    }

    public static void Forget(DeviceSlot slot, Reply reply)
    {
        reply.Number(ForgottenKey, Count(slot));
        slot.Forget();
    }

    private static int Count(DeviceSlot slot)
    {
        int count = 0;
        for (int entry = ChoiceLines.First(slot); entry != Choice.None; entry = ChoiceLines.Next(slot, entry))
        {
            count++;
        }

        return count;
    }
}
