using ThermalBridge.App.Platform;
using ThermalBridge.App.Storage;
using static ThermalBridge.App.Mavlink.Layout;

namespace ThermalBridge.App.Mavlink;

/// <summary>CAMERA_INFORMATION. Clients give up asking, so it is also sent unasked, and again when it changes.</summary>
internal sealed class InformationReports
{
    private readonly string _ourDefinition = "mftp://" + CameraDefinition.FileName;
    private readonly int _firmwareVersion;
    private readonly Capabilities _capabilities;
    private readonly Config _config;
    private readonly MavlinkWriter _writer;
    private int _toldFlags;
    private int _toldPixels;
    private int _toldSystem;
    private string? _toldModel;

    // An id that we once had, and that an autopilot still asks us by; or 0.
    private int _formerSystem;

    public InformationReports(Capabilities capabilities, Config config, MavlinkWriter writer)
    {
        _capabilities = capabilities;
        _config = config;
        _writer = writer;
        string[] parts = Firmware.Version.Split('.', '-');
        _firmwareVersion = int.Parse(parts[0]) | (int.Parse(parts[1]) << 8) | (int.Parse(parts[2]) << 16);
    }

    /// <summary>Takes note of a request, and says whether it can be answered yet.</summary>
    public bool Admit(Envelope request)
    {
        if (request.OurSystem != _writer.System)
        {
            _formerSystem = request.OurSystem;
        }

        return _capabilities.AreKnown;
    }

    public void TellIfChanged(int nowMs)
    {
        Capabilities capabilities = _capabilities;
        int flags = capabilities.Flags;
        int pixels = capabilities.PixelsAcross * capabilities.PixelsDown;
        bool isTold = flags == _toldFlags && pixels == _toldPixels && capabilities.Model == _toldModel;
        if (!capabilities.AreKnown || (isTold && _writer.System == _toldSystem))
        {
            return;
        }

        _toldFlags = flags;
        _toldPixels = pixels;
        _toldSystem = _writer.System;
        _toldModel = capabilities.Model;
        Tell(_writer.System, nowMs);
        if (_formerSystem != 0 && _formerSystem != _writer.System)
        {
            Tell(_formerSystem, nowMs);
        }
    }

    public void Tell(int asSystem, int nowMs)
    {
        MavlinkWriter writer = _writer.Begin(MessageId.CameraInformation, asSystem)
            .Put(CameraInformationBootMs, nowMs)
            .Put(CameraInformationFirmwareVersion, _firmwareVersion)
            .PutUnknown(CameraInformationFocalLength)
            .PutUnknown(CameraInformationSensorWidth)
            .PutUnknown(CameraInformationSensorHeight)
            .Put(CameraInformationFlags, _capabilities.Flags)
            .Put(CameraInformationPixelsAcross, _capabilities.PixelsAcross)
            .Put(CameraInformationPixelsDown, _capabilities.PixelsDown)
            .Put(CameraInformationVendor, _capabilities.Vendor)
            .Put(CameraInformationModel, _capabilities.Model);
        if (_config[ConfigKey.MavlinkDefinition] != 0)
        {
            PutUri(writer.Put(CameraInformationDefinitionVersion, CameraDefinition.Version));
        }

        writer.Send();
    }

    private void PutUri(MavlinkWriter writer)
    {
        const ConfigKey Uri = ConfigKey.MavlinkUri;
        if (_config.IsSet(Uri))
        {
            writer.Put(CameraInformationDefinitionUri, _config.Texts, _config.TextOffset(Uri), _config[Uri]);
        }
        else
        {
            writer.Put(CameraInformationDefinitionUri, _ourDefinition);
        }
    }
}
