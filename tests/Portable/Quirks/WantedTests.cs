using ThermalBridge.Astir2;
using ThermalBridge.Lgc6122;
using ThermalBridge.Simulation;
using ThermalBridge.Tm5x;

namespace ThermalBridge.Tests.Quirks;

/// <summary>What the rows of the HM-TM5X, LGC6122 and Astir2 replace and need, as a wanted state sees it.</summary>
[TestClass]
public class WantedTests
{
    [TestMethod]
    public void AZoomWindowReplacesAFactorAndComesBackWithItsRegistersFirst()
    {
        var user = new User("astir2");
        user.Set(Setting.Zoom, 400);
        user.Run((int)Astir2Command.ZoomWindow, 1600, 1600, 6400, 4800);
        Ascii.Drain(user.Rig.Uart.Written);

        user.AssertRestored();

        string sent = Ascii.Drain(user.Rig.Uart.Written);
        Expect.Contains("azoom 1600 4800 1600 6400\r", sent);
        Expect.Lacks("zoom 4\r", sent);
    }

    [TestMethod]
    public void AZoomModeBringsItsRegistersBackEvenIfTheCoreStoredTheMode()
    {
        foreach (string name in new[] { "astir2", "astir2-spi" })
        {
            var user = new User(name);
            user.Run((int)Astir2Command.ZoomWindow, 1600, 1600, 6400, 4800);
            user.Set(Setting.Zoom, 250);
            user.Run((int)Astir2Command.ZoomMode, 255);
            user.Run((int)Astir2Command.Save);
            user.AssertRestored();

            user.Run((int)Astir2Command.ZoomMode, 254);
            user.AssertRestored();
            Assert.AreEqual(250, user.Rig.Core.ZoomHundredths);
        }
    }

    [TestMethod]
    public void AWindowThatWasLostIsAWitnessThoughItCannotBeRead()
    {
        var user = new User("astir2-spi");
        user.Run((int)Astir2Command.ZoomWindow, 1600, 1600, 6400, 4800);
        Assert.IsFalse(user.Wanted.HasLostAChoice(user.Core));

        user.PowerCycle();

        Assert.IsTrue(user.Wanted.HasLostAChoice(user.Core));
    }

    [TestMethod]
    public void WrittenRegistersVoidOnlyTheChoicesThatTheyReach()
    {
        var user = new User("astir2");
        user.Set(Setting.Contrast, 10);
        user.Set(Setting.Zoom, 200);
        user.Set(Setting.Palette, 1);
        var arguments = new Arguments();
        Hex.Parse("76 50 D6 04").CopyTo(arguments.Data, 0);
        arguments.Values[0] = 4;

        Expect.Ok(user.Core.Run((int)Astir2Command.WriteRegisters, Traits.Do, arguments, new Transcript()));
        user.Wanted.NoteCommand(user.Core, (int)Astir2Command.WriteRegisters, arguments.Values);

        Assert.IsFalse(user.Wanted.Has(Choice.Of(Setting.Contrast)) || user.Wanted.Has(Choice.Of(Setting.Zoom)));
        Assert.IsTrue(user.Wanted.Has(Choice.Of(Setting.Palette)));
    }

    [TestMethod]
    public void ASingleTriggerIsNoSignThatSyncOffWasLost()
    {
        var user = new User("astir2");
        Expect.Ok(user.Core.Sync.Select(SyncMode.Off, 0));
        user.Wanted.Put(user.Core, Choice.Sync, ChoiceState.InForce, (int)SyncMode.Off);

        user.Run((int)Astir2Command.Trigger);

        Assert.IsFalse(user.Wanted.HasLostAChoice(user.Core));
    }

    [TestMethod]
    public void OneFilterChangesOnlyItsHalfOfDenoise()
    {
        var user = new User("lgc6122");
        user.Set(Setting.Denoise, 0);
        user.Run((int)Lgc6122Command.TemporalFilter, 1);

        user.AssertRestored();
    }

    [TestMethod]
    public void AStoredValueThatOnlyLooksLikeTheChoiceIsWrittenOver()
    {
        var user = new User("tm5x");
        user.Run((int)Tm5xCommand.AutoShutter, 1);
        user.Run((int)Tm5xCommand.Save);
        user.Set(Setting.AutoFfc, 1);
        user.AssertRestored();

        user = new User("astir2");
        user.Set(Setting.Denoise, 100);
        user.AssertRestored();
    }

    [TestMethod]
    public void DrawnSettingsAndActionsOutlastARestartOnATm5x() => DrawAndRestart("tm5x");

    [TestMethod]
    public void DrawnSettingsAndActionsOutlastARestartOnAnLgc6122() => DrawAndRestart("lgc6122");

    [TestMethod]
    public void DrawnSettingsAndActionsOutlastARestartOnAnAstir2() => DrawAndRestart("astir2");

    [TestMethod]
    public void DrawnSettingsAndActionsOutlastARestartOnAnAstir2OnSpi() => DrawAndRestart("astir2-spi");

    private static void DrawAndRestart(string name)
    {
#if NET
        const int Rounds = 400;
#else
        const int Rounds = 6;
#endif
        var user = new User(name);
        for (int round = 0; round < Rounds; round++)
        {
            for (int step = 0; step < 8; step++)
            {
                user.DoAnything();
            }

            user.AssertRestored();
        }

        Assert.AreEqual(0, user.Rig.Core.Violations);
    }

    private sealed class User : UartBench
    {
        private string _history = "";

        public User(string name)
        {
            Rig = new SimulatedRig(Clock);
            Rig.Attach(name);
            Rig.Core.Adopt(Quirk.Tm5xHasZoom);
            Rig.Uart.BaudRate = name == "astir2" ? 57600 : 115200;
            Clock.IdleUs = 10_000;
            Core = name switch
            {
                "tm5x" => new Tm5xCore(Rig.Uart, Clock),
                "lgc6122" => new Lgc6122Core(Rig.Uart, Clock),
                "astir2" => new Astir2Core(Rig.Uart, Clock),
                _ => new Astir2Core(Rig, Rig, Clock),
            };
            Expect.Ok(Core.Ping());
        }

        public SimulatedRig Rig { get; }

        public ThermalCore Core { get; }

        public WantedState Wanted { get; } = new();

        public void Set(Setting setting, int value)
        {
            Expect.Ok(Core.Set(setting, value, out int applied), _history);
            Wanted.Put(Core, Choice.Of(setting), ChoiceState.InForce, applied);
            _history += " setting " + ((int)setting).ToString() + "=" + value.ToString();
        }

        public void Run(int row, params int[] values) => Expect.Ok(TryRun(row, values));

        public void DoAnything()
        {
            CommandTable table = Core.Commands;
            var setting = (Setting)Draw(ThermalCore.SettingCount * 3);
            if (Core.Supports(setting))
            {
                Set(setting, Core.Minimum(setting) + Draw(Core.Maximum(setting) - Core.Minimum(setting) + 1));
                return;
            }

            // These two change the state without being a choice: the firmware reads the position back, and a shot passes.
            int row = Draw(table.RowCount);
            bool isFleeting = table.Name(row) is "reticle-move" or "trigger" or "sync-mode" or "baud";
            bool isGuarded = table.Has(row, Traits.Confirm) && !table.Has(row, Traits.Resets);
            if (table.Has(row, Traits.Set | Traits.Do) && !isFleeting && !isGuarded && table.Name(row) != "draw-overlay")
            {
                var values = new int[table.ArgumentCount(row)];
                for (int index = 0; index < values.Length; index++)
                {
                    values[index] = DrawArgument(table, table.FirstArgument(row) + index);
                }

                Status status = TryRun(row, values);
                Expect.That(status is Status.Ok or Status.Range or Status.Unsupported, _history);
            }
        }

        public void PowerCycle()
        {
            Rig.Core.PowerOff();
            Rig.Core.PowerOn();
            Clock.AdvanceMs(9000);
        }

        public void AssertRestored()
        {
            int hash = Rig.Core.SettingsHash;
            PowerCycle();
            Expect.Ok(Core.Ping());
            Restore();
            Assert.AreEqual(hash, Rig.Core.SettingsHash, _history);
            _history = _history.Length > 600 ? _history.Substring(300) + " |" : _history + " |";
        }

        private void Restore()
        {
            Core.Forget();
            Wanted.MarkAllPending();
            for (int choice = Wanted.NextPending(Core); choice != Choice.None; choice = Wanted.NextPending(Core))
            {
                Expect.Ok(Wanted.Restore(Core, choice), _history);
            }
        }

        private int DrawArgument(CommandTable table, int argument)
        {
            int value;
            do
            {
                value = table.Minimum(argument) + Draw(table.Maximum(argument) - table.Minimum(argument) + 1);
            }
            while (!table.Accepts(argument, value));
            return value;
        }

        private Status TryRun(int row, int[] values)
        {
            CommandTable table = Core.Commands;
            var arguments = new Arguments();
            values.CopyTo(arguments.Values, 0);
            _history += " " + table.Name(row) + "=" + arguments.Values[0].ToString();
            Status status = Core.Run(row, table.Has(row, Traits.Set) ? Traits.Set : Traits.Do, arguments, new Transcript());
            if (status == Status.Ok)
            {
                Wanted.NoteCommand(Core, row, arguments.Values);
                if (table.Has(row, Traits.Resets))
                {
                    Restore();
                }
            }

            return status;
        }
    }
}
