using ThermalBridge.App.Payload;

namespace ThermalBridge.App.Mavlink;

/// <summary>What we tell clients that we are. Many ask once and keep the answer, so a passing loss changes nothing.</summary>
internal sealed class Capabilities
{
    // CAMERA_CAP_FLAGS.
    private const int CapturesImages = 2;
    private const int HasZoom = 64;
    private const int HasThermalRange = 4096;

    // The slowest core starts in 12 s, and QGroundControl asks for the last time after 14 s.
    private const int StartUpMs = 13_000;

    // A core can be swapped, and a button's command can change what is taken and its size.
    private const int CheckMs = 250;
    private const int SizeCheckMs = 5000;

    private readonly string _vendor = CameraDefinition.Vendor;
    private readonly CoreSlot _core;
    private readonly CameraSlot _camera;
    private readonly SnapshotJob _snapshot;
    private readonly int _startMs;
    private int _cameraWidth;
    private int _cameraHeight;
    private int _checkedMs;
    private int _sizeCheckedMs;
    private bool _usesCamera;
    private bool _hasCheckedSize;

    public Capabilities(CoreSlot core, CameraSlot camera, SnapshotJob snapshot, int nowMs)
    {
        _core = core;
        _camera = camera;
        _snapshot = snapshot;
        _startMs = nowMs;
    }

    /// <summary>False while a device may still be starting.</summary>
    public bool AreKnown { get; private set; }

    public ThermalCore? Core => _core.Core;

    public bool IsCoreUndetected => Core == null && _core.State == LinkState.Searching;

    public string Vendor => _vendor;

    public string Model => (_core.Device ?? _camera.Device)?.Name ?? _vendor;

    /// <summary>Whether the board and the settings provide for pictures, even if the device has not answered.</summary>
    public bool TakesPictures { get; private set; }

    public int PixelsAcross => _usesCamera || Core == null ? _cameraWidth : Core.SensorWidth;

    public int PixelsDown => _usesCamera || Core == null ? _cameraHeight : Core.SensorHeight;

    public int Flags
    {
        get
        {
            int flags = TakesPictures && HasAnswered(_usesCamera ? _camera : _core) ? CapturesImages : 0;
            if (Core is ThermalCore core && HasAnswered(_core))
            {
                flags |= core.Supports(Setting.Zoom) ? HasZoom : 0;
                flags |= (core.Features & Features.SceneTemperature) != 0 ? HasThermalRange : 0;
            }

            return flags;
        }
    }

    /// <summary>Looks at the devices, which must not be done while a driver waits.</summary>
    /// <param name="isCameraFree">Whether the camera may be asked something.</param>
    public void Poll(bool isCameraFree, int nowMs)
    {
        if (AreKnown && nowMs.MsSince(_checkedMs) < CheckMs)
        {
            return;
        }

        _checkedMs = nowMs;
        TakesPictures = _snapshot.IsPossible;
        _usesCamera = TakesPictures && _snapshot.Source != SnapSource.Thermal && _camera.Device != null;
        if (_camera.State != LinkState.Ready)
        {
            _hasCheckedSize = false;
        }
        else if (isCameraFree && (!_hasCheckedSize || (_cameraWidth != 0 && nowMs.MsSince(_sizeCheckedMs) >= SizeCheckMs)))
        {
            CheckSize(nowMs);
        }

        if (!AreKnown)
        {
            bool isStarting = _core.State == LinkState.Searching || _camera.State == LinkState.Searching
                || (_camera.State == LinkState.Ready && !_hasCheckedSize);
            AreKnown = !isStarting || nowMs.MsSince(_startMs) >= StartUpMs;
        }
    }

    private static bool HasAnswered(DeviceSlot slot) => slot.State is LinkState.Ready or LinkState.Lost;

    private void CheckSize(int nowMs)
    {
        _hasCheckedSize = true;
        _sizeCheckedMs = nowMs;
        _camera.Prepare();
        if (_camera.Camera!.ReadPictureSize(out int width, out int height) == Status.Ok)
        {
            _cameraWidth = width;
            _cameraHeight = height;
        }
    }
}
