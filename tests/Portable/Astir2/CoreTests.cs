using ThermalBridge.Astir2;

namespace ThermalBridge.Tests.Astir2;

/// <summary>What holds on both links.</summary>
[TestClass]
public class CoreTests
{
    [TestMethod]
    public void EverySettingTakesItsLimitsAndSendsNothingBeyondThem()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            CommandTable table = rig.Greeted().Core.Commands;
            int settings = 0;
            for (int row = 0; row < table.RowCount; row++)
            {
                if (!table.Has(row, Traits.Set) || table.Has(row, Traits.Structured | Traits.Unsupported))
                {
                    continue;
                }

                var command = (Astir2Command)row;
                int minimum = table.Minimum(table.FirstArgument(row));
                int maximum = table.Maximum(table.FirstArgument(row));
                int requests = rig.Core.Diagnostics.Requests;
                Expect.Is(Status.Range, rig.Core.Set(command, minimum - 1));
                Expect.Is(Status.Range, rig.Core.Set(command, maximum + 1));
                Assert.AreEqual(requests, rig.Core.Diagnostics.Requests);
                int lowestOnThisSensor = command switch
                {
                    Astir2Command.ImageWidth => 80,
                    Astir2Command.ImageHeight => 120,
                    _ => minimum,
                };
                foreach (int value in new[] { maximum, lowestOnThisSensor })
                {
                    Expect.Ok(rig.Core.Set(command, value), table.Name(row));
                    Assert.AreEqual(value, rig.Get(command));
                    Assert.AreEqual(!table.Has(row, Traits.Get), rig.Core.LastReadWasCached);
                }

                settings++;
            }

            Assert.AreEqual(rig.Spi == null ? 32 : 31, settings);
            rig.AssertLawful();
        }
    }

    [TestMethod]
    public void BadArgumentsSendNothingEvenBeforeTheSensorIsKnown()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            Expect.Is(Status.Range, rig.Core.Set(Astir2Command.ZoomMode, 3));
            Expect.Is(Status.Range, rig.Core.Set(Setting.Zoom, 801, out _));
            Expect.Is(Status.Range, rig.Core.SetZoomWindow(16, 0, 10240, 7680));
            Expect.Is(Status.Range, rig.Core.SetZoomWindow(0, -1, 16, 16));
            Expect.Is(Status.Range, rig.Core.SetZoomWindow(0, 0, 16, 15));
            Expect.Is(Status.Range, rig.Core.SetRealTimeBadPixels(0, 8));
            Expect.Is(Status.Range, rig.Core.ReadRegisters(new byte[65], new byte[65], 65));
            Expect.Is(Status.Range, rig.Core.ReadRegisters(Hex.Parse("76 77"), new byte[1], 2));
            Expect.Is(Status.Range, rig.Core.WriteRegisters(Hex.Parse("76 01 77"), 3));
            Expect.Is(Status.Range, rig.Core.WriteRegisters(Hex.Parse("08 01 77 00"), 4));
            Expect.Is(Status.Range, rig.Core.WriteRegisters(Hex.Parse("27 01 26 06"), 4));
            Expect.Is(Status.Range, rig.Sync.Select(SyncMode.External, 7));
            Expect.Is(Status.Unsupported, rig.Core.Do((Astir2Command)99));
            Assert.AreEqual(0, rig.Core.Diagnostics.Requests);
        }
    }

    [TestMethod]
    public void TheSmallSensorHasItsOwnLimits()
    {
        foreach (Rig rig in Rig.OnBoth(false))
        {
            Expect.Is(Status.Range, rig.Core.SetZoomWindow(0, 0, 6145, 16));
            Assert.AreEqual(6144, rig.Core.Diagnostics.Maximum);
            Expect.Is(Status.Range, rig.Core.Set(Astir2Command.ContinuousZoom, 1533));
            Expect.Is(Status.Unsupported, rig.Core.Set(Astir2Command.VideoOutput, 10));
            Assert.AreEqual(rig.Spi == null ? "?\rread config\rread info\r" : "", rig.Sent());
        }
    }

    [TestMethod]
    public void ACustomImageIsNeverSmallerThanTheSensor()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            Expect.Is(Status.Range, rig.Greeted().Core.Set(Astir2Command.ImageWidth, 79));
            Assert.AreEqual(80, rig.Core.Diagnostics.Minimum);
            Expect.Is(Status.Range, rig.Core.Set(Astir2Command.ImageHeight, 119));
            Assert.AreEqual(120, rig.Core.Diagnostics.Minimum);
            Assert.AreEqual("", rig.Sent());
        }

        foreach (Rig rig in Rig.OnBoth(false))
        {
            Expect.Ok(rig.Core.Set(Astir2Command.ImageWidth, 48));
            Expect.Ok(rig.Core.Set(Astir2Command.ImageHeight, 72));
            Assert.AreEqual(48, rig.Model.Register(0xB1));
            Assert.AreEqual(72, rig.Model.Register(0xB2));
        }
    }

    [TestMethod]
    public void WhateverCanReachTheFlashWantsConfirmationAndIsSentOnce()
    {
        Rig rig = Rig.OnSpi();
        CommandTable table = rig.Core.Commands;
        string names = "";
        for (int row = 0; row < table.RowCount; row++)
        {
            names += table.Has(row, Traits.Confirm) && table.Has(row, Traits.Once) ? table.Name(row) + " " : "";
            Assert.IsTrue(rig.Core.SummaryOf(row).Length > 0);
        }

        Assert.AreEqual("detect-bad-pixels erase-bad-pixels shift write-registers write-memory write-window erase-sector ",
            names);
    }

    [TestMethod]
    public void TheOverlayIsNotShownAgainAfterARestartHasLostItsDrawing()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            Assert.IsTrue(rig.Core.Commands.Has((int)Astir2Command.Overlay, Traits.Transient));
        }
    }

    [TestMethod]
    public void NeutralSettingsMeanWhatTheySay()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            Assert.AreEqual(100, rig.Get(Setting.Denoise));
            rig.Set(Setting.Palette, rig.Core.BlackHot);
            rig.Set(Setting.Flip, (int)Flip.Horizontal);
            rig.Set(Setting.Brightness, 100);
            rig.Set(Setting.Denoise, 70);

            Assert.IsTrue(rig.Model.ShowsBlackHot && rig.Model.SwapsLeftAndRight && !rig.Model.SwapsTopAndBottom);
            Assert.AreEqual((int)Flip.Horizontal, rig.Get(Setting.Flip));
            Assert.AreEqual(255, rig.Model.Register(0x77));
            Assert.AreEqual(2, rig.Model.Register(0x7F));
            Assert.AreEqual(51, rig.Core.Maximum(Setting.Palette));
            Expect.Is(Status.Unsupported, rig.Core.RunFfc());
        }
    }

    [TestMethod]
    public void EveryTenthOfZoomIsShownAndReadBackOnBothSensors()
    {
        foreach (Rig rig in new[] { Rig.OnUart(), Rig.OnSpi(false) })
        {
            for (int zoom = 100; zoom <= 800; zoom += 10)
            {
                rig.Set(Setting.Zoom, zoom);

                bool isDiscrete = zoom == 100 || zoom == 200 || zoom == 400 || zoom == 800;
                Assert.AreEqual(isDiscrete ? zoom / 100 : 0xFE, rig.Model.Register(0xD6));
                Assert.AreEqual(zoom, rig.Model.ZoomHundredths);
                Assert.AreEqual(zoom, rig.Get(Setting.Zoom));
                Assert.AreEqual(!isDiscrete, rig.Core.LastReadWasCached);
                rig.Sent();
            }

            rig.AssertLawful();
        }
    }

    [TestMethod]
    public void WriteOnlyValuesAreRememberedUntilSomethingElseChangesThem()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            Expect.Is(Status.NotKnown, rig.Run(Astir2Command.ZoomWindow, Traits.Get, ""));
            Expect.Ok(rig.Run(Astir2Command.ZoomWindow, Traits.Set, "", 16, 32, 2048, 1536));
            Expect.Ok(rig.Run(Astir2Command.RealTimeBadPixels, Traits.Do, "", 25, 1));
            Expect.Ok(rig.Core.Set(Astir2Command.ImageX, 300));

            Expect.Ok(rig.Run(Astir2Command.ZoomWindow, Traits.Get, ""));
            Assert.AreEqual("x=16 y=32 width=2048 height=1536 ", rig.Reply.Lines);
            Assert.AreEqual(500, rig.Get(Setting.Zoom));
            Assert.AreEqual(25, rig.Get(Astir2Command.BadPixelSensitivity));

            Expect.Ok(rig.Run(Astir2Command.WriteRegisters, Traits.Do, "4A 00 DF 09"));
            Expect.Is(Status.NotKnown, rig.Core.Get(Astir2Command.ImageX, out _));
            Expect.Is(Status.NotKnown, rig.Core.Get(Setting.Zoom, out _));
            Assert.AreEqual(1, rig.Get(Astir2Command.BadPixelMode));
        }
    }

    [TestMethod]
    public void SaveOutlastsAPowerCutAndRestartDropsTheRest()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            rig.Set(Setting.Contrast, 80);
            long startUs = rig.Clock.NowUs;
            Expect.Ok(rig.Core.Save());
            Expect.Between(3500, 3700, rig.MsSince(startUs), "ms");
            rig.Model.PowerOff();
            rig.Model.PowerOn();
            Expect.Is(Status.Timeout, rig.Core.Ping());
            rig.Clock.AdvanceMs(3500);

            rig.Set(Setting.Contrast, 10);
            Expect.Ok(rig.Core.Set(Astir2Command.ImageX, 1));
            Expect.Ok(rig.Core.WriteRegisters(Hex.Parse("A0 01"), 2));

            Assert.AreEqual(80, rig.Get(Setting.Contrast));
            Expect.Is(Status.NotKnown, rig.Core.Get(Astir2Command.ImageX, out _));
            rig.AssertLawful();
        }
    }

    [TestMethod]
    public void TheTraceShowsEachLineOrPacket()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            var trace = new Transcript();
            rig.Greeted().Core.Diagnostics.Trace = trace;

            Expect.Ok(rig.Core.Set(Astir2Command.Contrast, 64));

            bool isSpi = rig.Spi != null;
            const string onUart = "> 63 6F 6E 74 72 61 73 74 20 36 34 0D|< 0A 44 6F 6E 65 0D 0A|";
            Expect.StartsWith(isSpi ? "> 54 55 53 42 76 40 00 00 02 00 01 00 " : onUart, trace.Lines);
            Expect.Contains(isSpi ? " 00 76 40|< 00 00 00 00|> " : "|< 00 00 00 00 78 56 34 12 02 40 ", trace.Lines);
        }
    }

    [TestMethod]
    public void AnAcknowledgedWriteThatDidNotTakeIsAnError()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            rig.Model.IgnoresWrites = true;
            Expect.Is(Status.Device, rig.Core.Set(Astir2Command.Palette, 3));
            Expect.Is(Status.Device, rig.Core.Set(Setting.Zoom, 250, out _));
        }
    }

    [TestMethod]
    public void ASilentCoreFailsInTimeEvenForSlowCommands()
    {
        foreach (Rig rig in Rig.OnBoth())
        {
            rig.Clock.IdleUs = 10_000;
            for (int call = 0; call < 6; call++)
            {
                rig.Model.PowerOn();
                rig.Clock.AdvanceMs(3500);
                rig.Greeted().Model.PowerOff();
                long startUs = rig.Clock.NowUs;
                Status status = call switch
                {
                    0 => rig.Core.Ping(),
                    1 => rig.Core.Set(Setting.Zoom, 250, out _),
                    2 => rig.Core.Get(Setting.Palette, out _),
                    3 => rig.Core.Save(),
                    4 => rig.Core.Do(rig.Spi == null ? Astir2Command.Restart : Astir2Command.EraseSector),
                    _ => rig.Core.Describe(new Transcript()),
                };

                Expect.Is(Status.Timeout, status);
                Expect.Between(1, call == 0 ? 250 : 1500, rig.MsSince(startUs), "ms");
                Assert.AreEqual(call + 1, rig.Core.Diagnostics.Timeouts);
            }
        }
    }
}
