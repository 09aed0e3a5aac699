using System;
using System.Threading;
using nanoFramework.Runtime.Native;
using ThermalBridge.App;

namespace ThermalBridge.Hardware;

/// <summary>Builds a board's adapters.</summary>
internal delegate Board Wiring();

/// <summary>
/// Runs the firmware, and restarts the board if it cannot start or its loop stops. No chip's own watchdog sees either.
/// </summary>
internal sealed class Launcher
{
    private const int CheckPeriodMs = 10_000;

    // Twice the longest wait in any command, which is for a camera to erase its flash.
    private const int LongestTurnMs = 120_000;

    // Lets the message leave, and lets a debugger or a new deployment in between two failed starts.
    private const int PartingMs = 5000;

    private ISerialPort? _host;
    private Bridge? _bridge;
    private int _turnsSeen;
    private int _stalledMs;

    public static void Run(Wiring wire)
    {
        var launcher = new Launcher();

        // A timer's callback has a thread of its own, which runs while the loop spins or waits.
        using var timer = new Timer(launcher.Check, null, CheckPeriodMs, CheckPeriodMs);
        try
        {
            new HashingCrc32().TryInstall();
            Board board = wire();
            launcher._host = board.Host;
            launcher._bridge = new Bridge(board);
            launcher._bridge.Run();
        }
        catch (Exception exception)
        {
            launcher.Restart(exception);
        }
    }

    private void Check(object? state)
    {
        int turns = _bridge == null ? 0 : _bridge.Turns;
        _stalledMs = turns == _turnsSeen ? _stalledMs + CheckPeriodMs : 0;
        _turnsSeen = turns;
        if (_stalledMs == LongestTurnMs)
        {
            Restart(cause: null);
        }
    }

    private void Restart(Exception? cause)
    {
        try
        {
            string reason = cause == null
                ? "the loop has stopped"
                : "cannot start: " + cause.GetType().Name + ": " + cause.Message;
            Say("! fault " + reason + "; restarting");
        }
        catch (Exception)
        {
            // The heap or the port may be the very trouble, and the restart matters more.
        }

        Thread.Sleep(PartingMs);
        Power.RebootDevice();
    }

    private void Say(string line)
    {
        // To the debugger's port first, which works without any of our wiring.
        Console.WriteLine(line);

        // The loop may have stopped in the middle of a line.
        string text = "\r\n" + line + "\r\n";
        byte[] bytes = new byte[text.Length];
        for (int index = 0; index < bytes.Length; index++)
        {
            bytes[index] = (byte)text[index];
        }

        _host?.Write(bytes, 0, bytes.Length);
    }
}
