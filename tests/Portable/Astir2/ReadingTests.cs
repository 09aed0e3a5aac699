using ThermalBridge.Astir2;
using ThermalBridge.Simulation;

namespace ThermalBridge.Tests.Astir2;

/// <summary>Cores that read the manual otherwise than we do.</summary>
[TestClass]
public class ReadingTests
{
    [TestMethod]
    public void ASaveIsNotAnsweredForThreeAndAHalfSecondsWhateverComes()
    {
        for (int stallMs = 250; stallMs <= 750; stallMs += 100)
        {
            Rig rig = Rig.OnUart().Greeted();
            rig.Port.Inject(LineFault.Delay, 0, stallMs);

            Expect.Ok(rig.Core.Save());

            Assert.AreEqual(1, rig.Model.FlashWrites);
            rig.AssertLawful();
        }

        Rig refusing = Rig.OnUart().Greeted();
        refusing.Uart.RefusesWritesWith = 1;
        long startUs = refusing.Clock.NowUs;
        Expect.Is(Status.Device, refusing.Core.Save());
        Expect.Between(3500, 4000, refusing.MsSince(startUs), "ms");
        Assert.AreEqual("?\rread config\rconfig save\r", refusing.Sent());

        Rig damaged = Rig.OnSpi().Greeted();
        damaged.Spi.RequestsBeforeFault = damaged.Spi.RequestsToDamage = 1;
        Expect.Is(Status.Device, damaged.Core.Save());
        Expect.Between(3500, 4000, damaged.MsSince(0), "ms");
    }

    [TestMethod]
    public void AnErrorBeforeTheDoneOfAFlashCommandIsNotItsAnswer()
    {
        var script = new Script();
        script.Greeting().On("abp erase\r", "\nErr: Command not recognized\r\n\nDone\r\n").Greeting();

        Expect.Ok(script.Core.Do(Astir2Command.EraseBadPixels));

        script.Device.AssertDone();
    }

    [TestMethod]
    public void TheBlockMayEndInAnyBytesOrInNone()
    {
        foreach (string ending in new[] { " 0D 0A", "", " 10 13", " 13 10 0A 44 6F 6E 65 0D 0A" })
        {
            var script = new Script(Script.LowFirst.Substring(0, 95) + ending);

            script.Verified(Astir2Command.Flip, 2, "flip 2\r");
        }
    }

    [TestMethod]
    public void ADoneAfterTheBlockDoesNotAnswerTheNextCommand()
    {
        Rig rig = Rig.OnUart().With(Quirk.Astir2ConfigEndsWithDone).Greeted();
        Assert.AreEqual(40, rig.Get(Astir2Command.Contrast));
        rig.Uart.RefusesWritesWith = 3;

        Expect.Is(Status.Device, rig.Core.Set(Astir2Command.ClockPhase, 1));
    }

    [TestMethod]
    public void WithoutABlockAReplyLineProvesTheLinkAndValuesAreRemembered()
    {
        Rig rig = Rig.OnUart().With(Quirk.Astir2ConfigIsText);
        Assert.IsTrue(new Astir2Kind(Kinds.Wiring(rig.Clock, uart: rig.Port)).Probe(null));
        rig.Greeted();
        Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Palette, out _));

        rig.Set(Setting.Palette, 1);

        Assert.IsTrue(rig.Model.ShowsBlackHot && rig.Get(Setting.Palette) == 1 && rig.Core.LastReadWasCached);
        Expect.Is(Status.Device, rig.Run(Astir2Command.Config, Traits.Get, ""));
    }

    [TestMethod]
    public void PairsAreReadRightInEitherOrderWhateverTheyHold()
    {
        foreach (int crop in new[] { 2328, 6153, 500, 0x0707 })
        {
            for (int orders = 0; orders < 4; orders++)
            {
                Rig rig = Rig.OnUart().With(Quirk.AppliesLate);
                rig = (orders & 1) == 0 ? rig : rig.With(Quirk.Astir2PairsInOtherOrder);
                rig = (orders & 2) == 0 ? rig : rig.With(Quirk.Astir2ConfigHighByteFirst);
                rig.Model.Preset(0xD2, crop);
                rig.Model.Preset(0xD3, crop >> 8);
                rig.Model.Preset(0x7B, 3);
                int hash = rig.Model.SettingsHash;

                Assert.AreEqual(0x300, rig.Get(Astir2Command.ExtraContrast));
                Assert.AreEqual(crop, rig.Get(Astir2Command.HistogramCrop));

                Assert.AreEqual(hash, rig.Model.SettingsHash);
                Expect.Ok(rig.Core.Set(Astir2Command.HistogramCrop, 2329));
                Assert.AreEqual(2329, rig.Model.Pair(0xD2));
            }
        }
    }

    [TestMethod]
    public void AWriteOfAPairShowsItsOrder()
    {
        // The magic number is low byte first; the crop of 2328 is 09 18, and then 2329 is 09 19.
        var script = new Script(Script.LowFirst.Substring(0, 57) + "09 18" + Script.LowFirst.Substring(62));
        script.Block = Script.LowFirst.Substring(0, 57) + "09 19" + Script.LowFirst.Substring(62);
        script.On("dismiss levels 2329\r").Config().Config().Config().Config().Config().Config();

        Expect.Ok(script.Core.Set(Astir2Command.HistogramCrop, 2329));
        Expect.Ok(script.Core.Get(Astir2Command.ExtraContrast, out int gain));

        Assert.AreEqual(0xE803, gain);
        script.Device.AssertDone();
    }

    [TestMethod]
    public void TheOtherFormIsTriedAfterASyntaxErrorAndThenKept()
    {
        Rig rig = Rig.OnUart().With(Quirk.Astir2WantsSpaceBeforeCr).Greeted();

        Expect.Ok(rig.Core.Set(Astir2Command.ClockPhase, 1));
        rig.Sent();
        rig.Greeted();
        Expect.Ok(rig.Core.Set(Astir2Command.ClockPhase, 2));

        Assert.AreEqual("rw 68 2 \r", rig.Sent());
    }

    [TestMethod]
    public void AbpIsTriedInTableEightsFormAndRunsOnce()
    {
        var script = new Script();
        script.Greeting().On("abp detect 25\r", "\nErr: Too many parameters\r\n").On("abp detect 25 0 \r").Greeting();
        script.Greeting().On("abp erase 0 0 \r").Greeting();
        Expect.Ok(script.Core.Do(Astir2Command.DetectBadPixels, 25));
        Expect.Ok(script.Core.Do(Astir2Command.EraseBadPixels));
        script.Device.AssertDone();

        foreach (Quirk spacing in new[] { Quirk.Astir2WantsSpaceBeforeCr, Quirk.Astir2RefusesSpaceBeforeCr })
        {
            foreach (Quirk other in new[] { Quirk.Astir2AbpTakesTwoParameters, spacing })
            {
                Rig rig = Rig.OnUart().With(spacing, other);
                Expect.Ok(rig.Core.Do(Astir2Command.EraseBadPixels));
                Expect.Ok(rig.Core.Do(Astir2Command.DetectBadPixels, 25));
                Assert.AreEqual(2, rig.Model.FlashWrites);
                rig.AssertLawful();
            }
        }
    }

    [TestMethod]
    public void ARestartWithoutAReplyIsOkOnceTheCoreAnswers()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            rig.With(Quirk.Astir2RestartsWithoutReply, Quirk.BootsSlowly, Quirk.Astir2PrintsBanner).Greeted();

            Expect.Ok(rig.Core.Do(Astir2Command.Restart));

            Expect.Between(7400, 8000, rig.MsSince(0), "ms");
            Assert.IsTrue(rig.Model.Restarts == 1 && rig.Core.Diagnostics.Timeouts == 0);
        }
    }

    [TestMethod]
    public void BootTextIsEvidenceOfARestartAndNoiseIsNot()
    {
        Rig rig = Rig.OnUart().With(Quirk.Astir2PrintsBanner, Quirk.BootsQuickly).Greeted();
        byte[] noise = Hex.Parse("00 FF 41 42 43 0D 0A 44 6F 6E 65 0D 0A");
        rig.Port.Send(noise, 0, noise.Length, rig.Clock.NowUs);
        rig.Clock.AdvanceMs(10);
        Assert.IsFalse(rig.Greeted().Core.Diagnostics.TakeRestart());

        rig.Model.PowerOn();
        rig.Clock.AdvanceMs(400);

        Assert.IsTrue(rig.Greeted().Core.Diagnostics.TakeRestart());
        Assert.IsFalse(rig.Greeted().Core.Diagnostics.TakeRestart());
    }

    [TestMethod]
    public void BadPixelSettingsUseTheirWord()
    {
        var script = new Script().On("abp mode 20 2\r").On("abp mode 33 2\r").Greeting().On("abp mode 33 1\r");

        Expect.Ok(script.Core.Set(Astir2Command.BadPixelMode, 2));
        Expect.Ok(script.Core.Set(Astir2Command.BadPixelSensitivity, 33));
        script.Core.Forget();
        Expect.Ok(script.Core.Set(Astir2Command.BadPixelMode, 1));

        script.Device.AssertDone();
    }

    [TestMethod]
    public void OnlyACustomImageSizeIsOneFlippedBitFromFlashWork()
    {
        Rig rig = Rig.OnUart().Greeted();
        CommandTable table = rig.Core.Commands;
        int lines = 0;
        for (int row = 0; row < table.RowCount; row++)
        {
            for (int value = 0; value <= 3 && table.Has(row, Traits.Set) && !table.Has(row, Traits.Structured); value++)
            {
                rig.Core.Forget();
                rig.Core.Set((Astir2Command)row, table.Minimum(table.FirstArgument(row)) > 3 ? 200 + value : value);
                foreach (string line in rig.Sent().Split('\r'))
                {
                    lines += line.IndexOf("rw ") == 0 ? 1 : 0;
                    Expect.That(line.IndexOf("rw ") != 0 || !IsNearFlashWork(line) || line == "rw 176 1", line);
                }
            }
        }

        Expect.Between(50, 200, lines, "rw lines");
        Assert.IsTrue(IsNearFlashWork("rw 157 2") && IsNearFlashWork("rw 176 1"));
    }

    [TestMethod]
    public void ThatLineIsNotRepeated()
    {
        Rig rig = Rig.OnUart().Greeted();
        Expect.Ok(rig.Core.Set(Astir2Command.ImageSize, 2));
        Expect.Contains("rw 176 3\r", rig.Sent());
        Expect.Ok(rig.Core.Set(Astir2Command.ImageSize, 1));
        Assert.AreEqual("rw 176 1\r", rig.Sent());

        rig.Port.RepliesToDrop = 1;

        Expect.Is(Status.Timeout, rig.Core.Set(Astir2Command.ImageSize, 1));
        Assert.AreEqual("rw 176 1\r", rig.Sent());
    }

    [TestMethod]
    public void ATriggerIsNotSavedButAChosenModeIs()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            Expect.Ok(rig.Core.Do(Astir2Command.Trigger));
            rig.Core.Forget();
            Expect.Ok(rig.Core.Save());
            Assert.AreEqual(0, rig.Model.Stored(0x63));

            Expect.Ok(rig.Sync.Pulse());
            Expect.Ok(rig.Core.WriteRegisters(Hex.Parse("08 01"), 2));
            Assert.AreEqual(0, rig.Model.Stored(0x63));

            Expect.Ok(rig.Sync.Select(SyncMode.External, 0));
            Expect.Ok(rig.Sync.Trigger());
            Expect.Ok(rig.Core.Save());
            Assert.AreEqual(1, rig.Model.Stored(0x63));
        }
    }

    [TestMethod]
    public void TheVendorsSyncRowEndsOurPulsesWithTheMode()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            Expect.Ok(rig.Sync.Select(SyncMode.External, 5));
            Expect.Ok(rig.Core.Set(Astir2Command.SyncMode, 3));
            Assert.AreEqual(5, rig.Sync.RateHz);

            Expect.Ok(rig.Core.Set(Astir2Command.SyncMode, 0));

            Assert.IsTrue(rig.Sync.RateHz == 0 && !rig.Line.BridgeDrives);
        }
    }

    [TestMethod]
    public void AWindowTooLongForTheLineGoesRegisterByRegister()
    {
        Rig rig = Rig.OnUart().With(Quirk.Astir2ShortLineBuffer).Greeted();

        Expect.Ok(rig.Core.SetZoomWindow(1600, 1600, 6400, 4800));

        Expect.Contains("rw 222 0\rrw 223 25\rrw 214 255\r", rig.Sent());
        Assert.AreEqual(160, rig.Model.ZoomHundredths);
    }

    [TestMethod]
    public void ABigEndianCoreGetsBigEndianPackets()
    {
        Rig rig = Rig.OnSpi().With(Quirk.Astir2SpiBigEndianFields, Quirk.Astir2SpiBigEndianWords).Greeted();

        Expect.Ok(rig.Core.Set(Astir2Command.Contrast, 64));

        Assert.AreEqual("54 55 53 42 00 00 76 40 00 02 00 01", Hex.Of(rig.Bus.Request(0), 0, 12));
    }

    [TestMethod]
    public void ACoreThatIsNeverHeardStillGetsEachSetting()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            if (rig.Spi == null)
            {
                rig.Port.HearsDevice = false;
            }
            else
            {
                rig.Spi.IsReadyStuck = true;
            }

            for (int value = 300; value <= 302; value++)
            {
                long startUs = rig.Clock.NowUs;
                Expect.Is(Status.Timeout, rig.Core.Set(Astir2Command.ImageX, value));
                Expect.Between(0, 1500, rig.MsSince(startUs), "ms");
                Expect.Is(Status.Timeout, rig.Core.Set(Astir2Command.Palette, value - 300));
                Assert.IsTrue(rig.Model.Pair(0x49) == value && rig.Model.Register(0xD5) == value - 300);
            }
        }
    }

    // Whether one flipped bit makes the line write the save, restart, bad pixel list or flash chip registers.
    private static bool IsNearFlashWork(string line)
    {
        for (int bit = 24; bit < line.Length * 8; bit++)
        {
            byte[] bytes = Ascii.Bytes(line);
            bytes[bit / 8] ^= (byte)(1 << (bit % 8));
            string text = bytes[bit / 8] is >= (byte)'0' and <= (byte)'9' ? Ascii.Text(bytes, 0, bytes.Length) : "";
            foreach (string start in new[] { "rw 8 ", "rw 08 ", "rw 37 ", "rw 38 ", "rw 39 ", "rw 160 " })
            {
                if (text.IndexOf(start) == 0)
                {
                    return true;
                }
            }

            if (text is "rw 156 1" or "rw 156 2")
            {
                return true;
            }
        }

        return false;
    }
}
