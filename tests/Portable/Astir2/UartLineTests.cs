using ThermalBridge.Astir2;

namespace ThermalBridge.Tests.Astir2;

/// <summary>The manual's command lines and replies, against a device that knows only those bytes.</summary>
[TestClass]
public class UartLineTests
{
    private const string LowFirst = Script.LowFirst;
    private const string HighFirst = Script.HighFirst;

    [TestMethod]
    public void EachSettingHasItsLineAndItsPlaceInTheConfigInEitherByteOrder()
    {
        foreach (string config in new[] { LowFirst, HighFirst })
        {
            var script = new Script(config);
            script.Verified(Astir2Command.AgcMode, 3, "bc mode 3\r");
            script.Verified(Astir2Command.Contrast, 13, "contrast 13\r");
            script.Verified(Astir2Command.Brightness, 10, "bright 10\r");
            script.Verified(Astir2Command.ContrastBias, 4660, "contrast bias 4660\r");
            script.Verified(Astir2Command.TemporalFilter, 2, "noise filter 2\r");
            script.Verified(Astir2Command.VideoOutput, 15, "video output 15\r");
            script.Verified(Astir2Command.Gamma, 9, "gamma 9\r");
            script.Verified(Astir2Command.MaxGain, 125, "min window 125\r");
            script.Verified(Astir2Command.Palette, 33, "palette 33\r");
            script.Verified(Astir2Command.ZoomMode, 4, "zoom 4\r");
            script.Verified(Astir2Command.HistogramCrop, 2328, "dismiss levels 2328\r");
            script.Verified(Astir2Command.Division, 1, "division 1\r");
            script.Verified(Astir2Command.ExtraContrast, 1000, "extra contrast 1000\r");
            script.Verified(Astir2Command.Sharpen, 5, "sharpen 5\r");
            script.Verified(Astir2Command.Destripe, 14, "destripe 14\r");
            script.Verified(Astir2Command.Flip, 2, "flip 2\r");
            script.Verified(Astir2Command.SyncMode, 3, "sync 3\r");

            var values = new byte[3];
            script.Config().Config();
            Expect.Ok(script.Core.ReadRegisters(Hex.Parse("74 75 D5"), values, 3));
            Assert.AreEqual("34 12 21", Hex.Of(values));
        }
    }

    [TestMethod]
    public void CommandsThatReachTheFlashComeBetweenTwoGreetings()
    {
        var script = new Script(LowFirst);

        Expect.Ok(script.Greeting().On("config save\r").Greeting().Core.Save());
        Expect.Ok(script.Greeting().On("abp detect 25\r").Greeting().Core.Do(Astir2Command.DetectBadPixels, 25));
        Expect.Ok(script.Greeting().On("abp erase\r").Greeting().Core.Do(Astir2Command.EraseBadPixels));
        Expect.Ok(script.Greeting().On("restart\r").Greeting().Core.Do(Astir2Command.Restart));
        script.Device.AssertDone();
    }

    [TestMethod]
    public void ZoomWindowAndContinuousZoom()
    {
        var window = new Script(LowFirst.Substring(0, 54) + "FF" + LowFirst.Substring(56));
        Expect.Ok(window.On("azoom 1920 3840 2560 5120\r").Config().Config().Core.SetZoomWindow(2560, 1920, 5120, 3840));
        window.Device.AssertDone();

        // At 2.5 times, 256 of 640 columns are left: a margin of 192 pixels, or 0x0600 eighths.
        var continuous = new Script(LowFirst.Substring(0, 54) + "FE" + LowFirst.Substring(56));
        Expect.Ok(continuous.On("rw 226 0\r").On("rw 227 6\r").On("rw 214 254\r").Config().Config()
            .Core.Set(Setting.Zoom, 250, out _));
        continuous.Device.AssertDone();
    }

    [TestMethod]
    public void RegistersWithoutAWordGoThroughRw()
    {
        var script = new Script(LowFirst);

        Expect.Ok(script.On("rw 32 1\r").Core.Set(Astir2Command.SuspendPixelLists, 1));
        Expect.Ok(script.On("rw 68 3\r").Core.Set(Astir2Command.ClockPhase, 3));
        Expect.Ok(script.On("rw 69 17\r").Core.Do(Astir2Command.SwitchOverlay, 1));
        Expect.Ok(script.On("rw 75 255\r").On("rw 76 3\r").Core.Set(Astir2Command.ImageY, 1023));
        Expect.Ok(script.On("rw 52 18\r").On("rw 120 86\r").Core.WriteRegisters(Hex.Parse("34 12 78 56"), 4));
        Expect.Ok(script.On("abp mode 30 7\r").Core.SetRealTimeBadPixels(30, 7));
        Expect.Ok(script.Config().Config().On("sync 131\r").Core.Sync.Trigger());
        script.Device.AssertDone();
    }

    [TestMethod]
    public void TheReservedCommandsAreWithinReach()
    {
        Rig rig = Rig.OnUart().Greeted();

        Expect.Ok(rig.Run(Astir2Command.Shift, Traits.Do, "", 1, 20, 0, 65535));
        Expect.Ok(rig.Run(Astir2Command.Status, Traits.Get, ""));

        Assert.AreEqual("shift 1 20 0 65535\rread status\r", rig.Sent());
        Assert.AreEqual("status= ", rig.Reply.Lines);
    }

    [TestMethod]
    public void EachErrorStringIsNamed()
    {
        string[] replies = { "\nErr: Command not recognized\r\n", "\nErr: Command too long\r\n",
            "\nErr: Invalid parameter(s) \r\n", "\nErr: Too many parameters\r\n" };
        string[] problems = { "command not recognized", "command too long", "invalid parameters", "too many parameters" };
        for (int index = 0; index < replies.Length; index++)
        {
            Script script = new Script(LowFirst)
                .On("flip 1\r", replies[index]).On("flip 1 \r", replies[index]).On("flip 1\r", replies[index]);

            Expect.Is(Status.Device, script.Core.Set(Astir2Command.Flip, 1));

            Assert.AreEqual(problems[index], script.Core.Diagnostics.Problem);
            Assert.AreEqual(index + 1, script.Core.Diagnostics.VendorCode);
            Assert.AreEqual(1, script.Core.Diagnostics.DeviceErrors);
            script.Device.AssertDone();
        }
    }

    [TestMethod]
    public void ALibraryUserReachesTheTextsAndShiftOnTheUartOnly()
    {
        Rig rig = Rig.OnUart().Greeted();
        var text = new byte[160];
        Expect.Is(Status.Range, rig.Core.Shift(0, 0, 0, 65536));
        Expect.Is(Status.Unsupported, rig.Core.ReadText(Astir2Command.Save, text, out _));
        Expect.Ok(rig.Core.Shift(1, 20, 0, 65535));
        Expect.Ok(rig.Core.ReadText(Astir2Command.Info, text, out int length));
        Assert.AreEqual("shift 1 20 0 65535\rread info\r", rig.Sent());
        Expect.Contains("640", Ascii.Text(text, 0, length));

        Astir2Core onSpi = Rig.OnSpi().Core;
        Expect.Is(Status.Unsupported, onSpi.Shift(0, 0, 0, 0));
        Expect.Is(Status.Unsupported, onSpi.ReadText(Astir2Command.Info, text, out _));
        Assert.AreEqual(0, onSpi.Diagnostics.Requests);
    }
}
