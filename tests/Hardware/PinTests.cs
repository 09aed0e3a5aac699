namespace ThermalBridge.HardwareTests;

[TestClass]
public class PinTests : BoardTest
{
    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void AButtonSeesItsFirstPressWithoutReadingThePinAgain(string board)
    {
        IInputPin button = PowerUp(board).Buttons[0];
        Pad pad = Chip.Pad(PinClaimedBy(() => Assert.IsTrue(button.IsHigh)));

        foreach (bool high in new[] { false, true })
        {
            pad.Drive(high);
            pad.DeliverEvents();
            Assert.AreEqual(high, button.IsHigh);
        }

        Assert.AreEqual(1, pad.Reads);
    }

    [TestMethod]
    public void AButtonHeldAtPowerUpIsLowAtOnce()
    {
        Board board = PowerUp(Esp32);
        Chip.Pad(32).Drive(false);

        Assert.IsFalse(board.Buttons[0].IsHigh);
    }

    [TestMethod]
    [DataRow(Esp32, true)]
    [DataRow(Esp32, false)]
    [DataRow(F769, true)]
    [DataRow(F769, false)]
    public void TheTriggerCountsAPulseThatIsOverBeforeItsEventsArrive(string board, bool activeHigh)
    {
        IEdgeInput trigger = PowerUp(board).Trigger!;
        Pad pad = Chip.Pad(board == F769 ? 87 : 19);
        pad.Drive(!activeHigh);
        Assert.AreEqual(0, trigger.RisingEdges + trigger.FallingEdges);

        pad.Drive(activeHigh);
        pad.Drive(!activeHigh);
        pad.DeliverEvents();

        Assert.AreEqual((1, 1), (trigger.RisingEdges, trigger.FallingEdges));
    }

    [TestMethod]
    public void TheTriggerCountsAnEdgeThatAFullQueueDropped()
    {
        IEdgeInput trigger = PowerUp(Esp32).Trigger!;
        Pad pad = Chip.Pad(PinClaimedBy(() => _ = trigger.RisingEdges));
        pad.Drive(false);
        pad.DeliverEvents();

        pad.Drive(true);
        pad.Drive(false);
        pad.DropOldestEvent();
        pad.DeliverEvents();

        Assert.AreEqual((1, 2), (trigger.RisingEdges, trigger.FallingEdges));
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void SpiReadyFollowsThePinWithoutAnEvent(string board)
    {
        IInputPin ready = PowerUp(board).SpiReady!;
        Pad pad = Chip.Pad(PinClaimedBy(() => Assert.IsFalse(ready.IsHigh)));

        pad.Drive(true);

        Assert.IsTrue(ready.IsHigh);
    }

    [TestMethod]
    public void AnOutputStartsLowAndChangesOnlyWhenTold()
    {
        IOutputPin led = PowerUp(Esp32).StatusLed!;
        Pad pad = Chip.Pad(PinClaimedBy(() => led.Write(false)));
        Assert.IsTrue(pad.IsDriven);

        led.Write(true);
        led.Write(true);
        led.Write(false);

        Assert.AreEqual("True False", string.Join(' ', pad.LevelsWritten));
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void TheResetPinIsDrivenOnlyLow(string board)
    {
        IOutputPin reset = PowerUp(board).CoreReset!;
        Pad pad = Chip.Pad(PinClaimedBy(() => reset.Write(false)));
        Assert.AreEqual((true, false), (pad.IsDriven, pad.High));

        reset.Write(true);

        Assert.AreEqual((false, true), (pad.IsDriven, pad.High));
    }

    [TestMethod]
    public void AWatcherHearsOfAnEdgeOnceItIsCounted()
    {
        IInputPin button = PowerUp(Esp32).Buttons[0];
        List<bool> levels = [];
        Pad pad = Chip.Pad(PinClaimedBy(() => ((IWatchedInput)button).Watch(() => levels.Add(button.IsHigh))));

        pad.Drive(false);
        pad.Drive(true);
        pad.DeliverEvents();

        Assert.AreEqual("False True", string.Join(' ', levels));
    }

    [TestMethod]
    public void APinThatIsTakenStaysIdle()
    {
        IInputPin button = PowerUp(Esp32).Buttons[0];
        Chip.Pad(32).Reserved = true;
        Chip.Pad(32).Drive(false);

        Assert.IsTrue(button.IsHigh);
    }

    [TestMethod]
    [DynamicData(nameof(AllBoards))]
    public void TheSyncPinGoesFromEachStateToEachOther(string board)
    {
        ISyncPin pin = PowerUp(board).SyncPin!;
        Pad pad = Chip.Pad(PinClaimedBy(pin.Release));
        (Action Enter, string State)[] states =
        [
            (pin.Release, "input"),
            (pin.DriveLow, "low"),
            (pin.Pulse, "low"),
            (() => Assert.IsTrue(pin.StartWave(40)), "40 Hz at 50 %"),
            (() => Assert.IsTrue(pin.StartWave(50)), "50 Hz at 50 %"),
        ];

        foreach ((Action enter, string expected) in states.SelectMany(from => states.SelectMany(to => new[] { from, to })))
        {
            enter();
            string actual = pad switch
            {
                { OnTimer: true } => $"{pad.WaveHz} Hz at {pad.WaveDuty * 100} %",
                { IsDriven: false } => "input",
                _ => pad.High ? "high" : "low",
            };
            Assert.AreEqual(expected, actual);
            Assert.IsTrue(pad.OnTimer || pad.WaveHz == 0, "The timer was left running.");
        }
    }

    [TestMethod]
    public void RepeatingARateOrAPulseDoesNotDisturbTheLine()
    {
        ISyncPin pin = PowerUp(Esp32).SyncPin!;
        Pad pad = Chip.Pad(PinClaimedBy(() => pin.StartWave(50)));
        pin.StartWave(50);
        Assert.AreEqual(1, pad.WaveStarts);

        pin.Pulse();
        int modeChanges = pad.ModeChanges;
        pin.DriveLow();
        pin.Pulse();

        Assert.AreEqual(modeChanges, pad.ModeChanges);
        Assert.AreEqual("True False True False", string.Join(' ', pad.LevelsWritten));
    }

    [TestMethod]
    public void AWaveThatCannotStartLeavesAnInput()
    {
        ISyncPin pin = PowerUp(Esp32S3).SyncPin!;
        Pad pad = Chip.Pad(PinClaimedBy(() => pin.StartWave(40)));
        Chip.BrokenBuses.Add("PWM1");

        Assert.IsFalse(pin.StartWave(50));
        Assert.IsFalse(pad.IsDriven);

        Chip.BrokenBuses.Clear();
        Assert.IsTrue(pin.StartWave(50));
        Assert.AreEqual(50, pad.WaveHz);
    }

    [TestMethod]
    public void APinWithoutATimerMakesNoWave()
    {
        PowerUp(F769);
        var pin = new SyncPin(144);
        pin.DriveLow();

        Assert.IsFalse(pin.StartWave(50));
        Assert.IsFalse(Chip.Pad(144).IsDriven);
    }
}
