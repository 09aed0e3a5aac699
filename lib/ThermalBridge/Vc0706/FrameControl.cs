namespace ThermalBridge.Vc0706;

internal enum FrameControl
{
    Stop,
    StopNext,
    Resume,
    Step,
}
