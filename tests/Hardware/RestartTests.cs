using System.Text;

namespace ThermalBridge.HardwareTests;

[TestClass]
public class RestartTests : BoardTest
{
    private const long Second = 1_000_000;

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void AStartUpThatThrowsIsReportedAndTriedAgainAfterAPause(string name)
    {
        Board board = PowerUp(name);
        board.Buttons = [new BrokenPin()];

        Launcher.Run(() => board);

        Assert.AreEqual("\r\n! fault cannot start: InvalidOperationException: planted; restarting\r\n", Output(board));
        Assert.IsInRange(4 * Second, 6 * Second, Chip.RestartedAtMicroseconds!.Value);
    }

    [TestMethod]
    public void WiringThatThrowsRestartsToo()
    {
        Chip.PowerUp(isEsp32: true);

        Launcher.Run(() => throw new InvalidOperationException());

        Assert.IsNotNull(Chip.RestartedAtMicroseconds);
    }

    [TestMethod]
    [DataRow(Esp32, 115, false)]
    [DataRow(Esp32, 200, true)]
    [DataRow(F769, 200, true)]
    public void OnlyATurnOfMoreThanTwoMinutesRestartsTheBoard(string name, int stallSeconds, bool restarts)
    {
        Board board = PowerUp(name);
        board.Defaults = "core none";
        board.StatusLed = new StallingPin(board.Clock, stallSeconds);
        var ended = new TaskCompletionSource();
        Chip.Scheduler.OnSleep = _ =>
        {
            if (Chip.RestartedAtMicroseconds != null || Chip.Microseconds > 300 * Second)
            {
                // The loop never returns, and catches whatever is thrown, so its thread stays here.
                ended.SetResult();
                Thread.Sleep(Timeout.Infinite);
            }
        };

        new Thread(() => Launcher.Run(() => board)) { IsBackground = true }.Start();

        Assert.IsTrue(ended.Task.Wait(TimeSpan.FromMinutes(1)));
        Assert.AreEqual(
            restarts, Output(board).EndsWith("\r\n! fault the loop has stopped; restarting\r\n", StringComparison.Ordinal));
        Assert.AreEqual(restarts, Chip.RestartedAtMicroseconds is > 120 * Second and < 140 * Second);
        Assert.AreEqual(restarts, Chip.RestartedAtMicroseconds != null);
    }

    private static string Output(Board board) => Encoding.ASCII.GetString([.. Chip.Uart(board.Host.Name).Sent]);

    private sealed class BrokenPin : IInputPin
    {
        public bool IsHigh => throw new InvalidOperationException("planted");
    }

    private sealed class StallingPin(IClock clock, int stallSeconds) : IOutputPin
    {
        public void Write(bool high)
        {
            while (Chip.Microseconds < stallSeconds * Second)
            {
                clock.Idle();
            }
        }
    }
}
