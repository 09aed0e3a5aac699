using System;

namespace ThermalBridge.Simulation;

/// <summary>Which quirks each device can have, and how it gets them.</summary>
internal static class DeviceQuirks
{
    public const string CameraName = "vc0706";

    private const int SlowBusMs = 150;
    private const int SlowEncodeMs = 600;

    /// <summary>The quirks for a driver's name, or null if there is no such driver.</summary>
    public static Quirk[]? Of(string name)
    {
        Quirk[] ofAnyCore = { Quirk.SlowReplies, Quirk.AppliesLate, Quirk.BootsQuickly, Quirk.BootsSlowly };
        Quirk[] onUart = Range(Quirk.SlowReplies, Quirk.BootsSlowly);
        return name switch
        {
            "tm5x" => Join(onUart, Range(Quirk.Tm5xHasZoom, Quirk.Tm5xReadsWhileLoading)),
            "lgc6122" => Join(onUart, Range(Quirk.Lgc6122SendsUnaskedFrames, Quirk.Lgc6122ResetKeepsRate)),
            "astir2" => Join(onUart, Range(Quirk.Astir2RestartsWithoutReply, Quirk.Astir2InfoNamesPartOnly)),
            "astir2-spi" => Join(
                Join(ofAnyCore, Range(Quirk.Astir2RestartsWithoutReply, Quirk.Astir2MovesContrastBias)),
                Range(Quirk.Astir2SpiBigEndianFields, Quirk.Astir2SpiAnswersAtFrameStart)),
            "vdcmd-256" or "vdcmd-640" => Join(
                new[] { Quirk.SlowReplies, Quirk.BootsQuickly, Quirk.BootsSlowly },
                Range(Quirk.VdcmdDeafWhileBusy, Quirk.VdcmdWarmsUp)),
            CameraName => Join(
                new[] { Quirk.SlowReplies, Quirk.EchoesRequests, Quirk.NoiseBetweenReplies, Quirk.BootsSlowly },
                Range(Quirk.Vc0706IsClone, Quirk.Vc0706PadsImage)),
            _ => null,
        };
    }

    /// <summary>Gives quirks to the core that is plugged in.</summary>
    public static void Adopt(this SimulatedRig rig, params Quirk[] quirks)
    {
        SimulatedCore core = rig.Core!;
        core.Adopt(quirks);
        rig.Uart.EchoesWrites |= core.Has(Quirk.EchoesRequests);
        if (core is SimulatedVdcmd vdcmd)
        {
            vdcmd.ShortestCommandMs = core.Has(Quirk.SlowReplies) ? SlowBusMs : 0;
            vdcmd.IsDeafWhileBusy = core.Has(Quirk.VdcmdDeafWhileBusy);
            vdcmd.InterimFailureMs = core.Has(Quirk.VdcmdShowsInterimFailure) ? 30 : 0;
            vdcmd.HidesPalette = core.Has(Quirk.VdcmdHidesPalette);
            vdcmd.HidesCommandBuffer = core.Has(Quirk.VdcmdHidesCommandBuffer);
            vdcmd.IgnoresZoomPastUnity = core.Has(Quirk.VdcmdIgnoresZoomPastUnity);
            vdcmd.FailsFamilyProbe = core.Has(Quirk.VdcmdFailsFamilyProbe);
            vdcmd.RebootsAfterRestore = core.Has(Quirk.VdcmdRebootsAfterRestore);
            vdcmd.BootsWithShutterLocked = core.Has(Quirk.VdcmdBootsWithShutterLocked);
            vdcmd.RefusesSecondStart = core.Has(Quirk.VdcmdRefusesSecondStart);
            vdcmd.RefusesOtherFormats = core.Has(Quirk.VdcmdRefusesOtherFormats);
            vdcmd.MeasuresZeroWithoutVideo = core.Has(Quirk.VdcmdMeasuresZeroWithoutVideo);
            vdcmd.WarmUpMs = core.Has(Quirk.VdcmdWarmsUp) ? 1000 : 0;
        }
    }

    /// <summary>Gives quirks to a camera on its UART.</summary>
    public static void Adopt(this SimulatedVc0706 camera, SimulatedUart uart, params Quirk[] quirks)
    {
        bool Has(Quirk quirk) => Contains(quirks, quirk);

        uart.EchoesWrites |= Has(Quirk.EchoesRequests);
        camera.ReplyDelayMs = Has(Quirk.SlowReplies) ? SlowBusMs : 0;
        camera.NoiseBeforeReplies = Has(Quirk.NoiseBetweenReplies) ? new byte[] { 0x00, 0xFF, 0x76, 0x0D } : new byte[0];
        camera.BootMs = Has(Quirk.BootsSlowly) ? 3500 : camera.BootMs;
        camera.IsClone = Has(Quirk.Vc0706IsClone);
        camera.EncodeMs = Has(Quirk.Vc0706EncodesSlowly) ? SlowEncodeMs : 0;
        camera.StopReplyMs = Has(Quirk.Vc0706AcknowledgesStopLate) ? SlowEncodeMs : 0;
        camera.OnlyResumeCode = Has(Quirk.Vc0706ResumesOnlyOnCode2) ? 2 : 0;
        camera.AcknowledgesReset = !Has(Quirk.Vc0706ResetsWithoutReply);
        camera.PaddingBytes = Has(Quirk.Vc0706PadsImage) ? 6 : 0;
        if (Has(Quirk.Vc0706IgnoresOptionalCommands) || Has(Quirk.Vc0706SaysError))
        {
            foreach (int opcode in new[] { 0x11, 0x37, 0x24 })
            {
                camera.Lack(opcode, !Has(Quirk.Vc0706IgnoresOptionalCommands));
            }
        }

        if (Has(Quirk.Vc0706IgnoresReadData))
        {
            camera.Lack(0x30);
        }
    }

    public static bool Contains(Quirk[] quirks, Quirk wanted)
    {
        foreach (Quirk quirk in quirks)
        {
            if (quirk == wanted)
            {
                return true;
            }
        }

        return false;
    }

    private static Quirk[] Range(Quirk first, Quirk last)
    {
        var quirks = new Quirk[last - first + 1];
        for (int index = 0; index < quirks.Length; index++)
        {
            quirks[index] = first + index;
        }

        return quirks;
    }

    private static Quirk[] Join(Quirk[] first, Quirk[] second)
    {
        var quirks = new Quirk[first.Length + second.Length];
        Array.Copy(first, quirks, first.Length);
        Array.Copy(second, 0, quirks, first.Length, second.Length);
        return quirks;
    }
}
