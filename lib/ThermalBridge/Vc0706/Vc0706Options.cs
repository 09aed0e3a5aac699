namespace ThermalBridge.Vc0706;

/// <summary>The camera's settings keys.</summary>
internal sealed class Vc0706Options
{
    private int _resumeKey;
    private int _verifyKey;

    [StartUp]
    public void Declare(OptionTable options)
    {
        options.Add(out _resumeKey, "camera-resume", 3, "the code that makes the camera run again").Number(2, 3);
        options.Add(out _verifyKey, "camera-verify", 0, "read each chunk twice, to catch flipped bits").OffOn();
    }

    public void Configure(Vc0706Camera camera, OptionTable options)
    {
        camera.ResumeCode = options[_resumeKey];
        camera.Verify = options[_verifyKey] != 0;
    }
}
